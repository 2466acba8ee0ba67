import { Box, Link, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { textAt } from '../forms/spec.ts';
import { unsavedWork, useUnsaved } from './unsaved.ts';

/** The edits that closing the window would lose, from any screen. */
export function UnsavedList(): ReactNode {
  const work = unsavedWork(useUnsaved());
  if (work.length === 0) return null;
  return (
    <Box role="group" aria-label="Por salvar" sx={{ px: 1.25, py: 1, minHeight: 0, overflowY: 'auto' }}>
      <Typography variant="caption" color="textSecondary">
        Por salvar
      </Typography>
      {work.map(([route, draft]) => (
        <Link key={route} href={`#${route}`} variant="body2" noWrap sx={{ display: 'block', py: 0.25 }}>
          {textAt(draft, 'name').trim() || 'Sem nome'}
        </Link>
      ))}
    </Box>
  );
}
