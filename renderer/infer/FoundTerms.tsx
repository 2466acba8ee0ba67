import { Box, Typography } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import type { Inference } from './infer-state.ts';
import { termsOf } from './words.ts';

/** The terms, each marked if it was assumed, and then what the file cannot settle. */
export function FoundTerms({ found }: { found: Inference }): ReactNode {
  return (
    <Box role="region" aria-label="Condições encontradas" tabIndex={0} sx={{ p: 2, fontSize: 12.5 }}>
      <Typography variant="h2">Condições encontradas</Typography>
      <Box
        component="dl"
        sx={{ display: 'grid', gridTemplateColumns: 'auto 1fr', columnGap: 1.5, rowGap: 0.5, mt: 1, mb: 2 }}
      >
        {[...termsOf(found.instrument)].map(({ label, text, field = '' }) => (
          <Fragment key={label}>
            <Box component="dt" sx={{ color: 'text.secondary' }}>
              {label}
            </Box>
            <Box component="dd" sx={{ m: 0, fontWeight: 500 }}>
              {text}
              {found.assumed.includes(field) && (
                <Box component="span" sx={{ color: 'warning.main', fontWeight: 400 }}>
                  {' '}
                  (hipótese)
                </Box>
              )}
            </Box>
          </Fragment>
        ))}
      </Box>
      <Typography variant="h2">O que o arquivo não decide</Typography>
      <Box component="ul" sx={{ pl: 2, my: 1, color: 'text.secondary', '& li': { mb: 0.5 } }}>
        {found.doubts.map(({ field, message }) => (
          <li key={field}>{message}</li>
        ))}
      </Box>
    </Box>
  );
}
