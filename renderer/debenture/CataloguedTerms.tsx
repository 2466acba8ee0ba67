import { Alert, Box, Typography } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import type { Terms } from '../../core/engine/request.ts';
import { formatList } from '../../core/locale/format.ts';
import { describeTerms } from '../../core/products/terms-facts.ts';

/** A debenture's terms as the catalogue states them, and what it leaves out. */
export function CataloguedTerms({ terms, lacks }: { terms: Terms; lacks: string[] }): ReactNode {
  return (
    <>
      {lacks.length > 0 && (
        <Alert severity="info" sx={{ mb: 2 }}>
          O catálogo não diz {formatList(lacks)}.
        </Alert>
      )}
      <Box component="dl" aria-label="Condições" sx={{ m: 0 }}>
        {describeTerms(terms).map(([label, text]) => (
          <Fragment key={label}>
            <Typography component="dt" variant="caption" color="textSecondary">
              {label}
            </Typography>
            <Typography component="dd" sx={{ m: 0, mb: 1 }}>
              {text}
            </Typography>
          </Fragment>
        ))}
      </Box>
    </>
  );
}
