import { Box, Link, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { textAt } from '../forms/spec.ts';
import { unsavedWork, useUnsaved } from './unsaved.ts';

/** The edits that closing the window would lose, from any screen. */
export function UnsavedList(): ReactNode {
  // Only the names are watched, so that a key press in any other field does not draw the list again.
  const names = useUnsaved(
    useShallow((unsaved) =>
      Object.fromEntries(unsavedWork(unsaved).map(([route, draft]) => [route, textAt(draft, 'name').trim()])),
    ),
  );
  const work = Object.entries(names);
  if (work.length === 0) return null;
  return (
    <Box role="group" aria-label="Por salvar" sx={{ px: 1.25, py: 1, minHeight: 0, overflowY: 'auto' }}>
      <Typography variant="caption" color="textSecondary">
        Por salvar
      </Typography>
      {work.map(([route, name]) => (
        <Link key={route} href={`#${route}`} variant="body2" noWrap sx={{ display: 'block', py: 0.25 }}>
          {name || 'Sem nome'}
        </Link>
      ))}
    </Box>
  );
}
