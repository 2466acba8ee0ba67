import { Alert, Button, LinearProgress } from '@mui/material';
import type { ReactNode } from 'react';
import { refresh } from '../api.ts';
import { Progress } from '../components/Progress.tsx';
import { useLingering } from '../components/use-lingering.ts';
import type { Paged } from './use-portfolio.ts';

/** Says that the rows are still coming, that they failed, or that the user stopped them short. */
export function LoadingState({
  rows,
  isStale,
  progress,
  problem,
  isCancelled,
  cancel,
}: Paged<unknown>): ReactNode {
  const isAwaited = useLingering(isStale && rows === undefined);
  return (
    <>
      {isAwaited && !progress && <LinearProgress aria-label="Calculando a carteira" sx={{ m: 2 }} />}
      {progress && <Progress {...progress} onCancel={cancel} />}
      {problem && (
        <Alert severity="error" sx={{ m: 2 }}>
          {problem}
        </Alert>
      )}
      {isCancelled && !progress && (
        <Alert
          severity="info"
          action={<Button onClick={refresh}>Calcular de novo</Button>}
          sx={{ mx: 2, my: 1 }}
        >
          O cálculo foi cancelado.
        </Alert>
      )}
    </>
  );
}
