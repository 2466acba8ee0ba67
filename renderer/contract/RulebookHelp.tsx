import { Link, Typography } from '@mui/material';
import { memo, type ReactNode } from 'react';

/** Says what the choice of registry changes, where it is made. `onCompare` is absent until there is a value. */
export const RulebookHelp = memo(function RulebookHelp({ onCompare }: { onCompare?: () => void }): ReactNode {
  return (
    <Typography variant="caption" color="textSecondary" sx={{ gridColumn: '1 / -1', mt: -0.75, px: 0.25 }}>
      Vale a regra do sistema de registro, que o extrato informa. O RTA, da antiga BM&amp;FBOVESPA, corta o
      valor em centavos. O CETIP21 corta um PU de 8 casas, e aceita juros periódicos e índices de preços.{' '}
      {onCompare && (
        <Link
          component="button"
          type="button"
          onClick={onCompare}
          sx={{ font: 'inherit', verticalAlign: 'baseline' }}
        >
          Ver os dois valores
        </Link>
      )}
    </Typography>
  );
});
