import { Alert, LinearProgress } from '@mui/material';
import type { ReactNode } from 'react';
import { formatDecimal } from '../../core/locale/format.ts';
import { Progress } from '../components/Progress.tsx';
import { useLingering } from '../components/use-lingering.ts';
import type { Paged } from './use-portfolio.ts';

/** Says that the rows are still coming, that they failed, or that the user stopped them short. */
export function LoadingState({
  rows,
  isStale,
  progress,
  problem,
  stoppedAt,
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
      {stoppedAt && !progress && (
        <Alert severity="warning" sx={{ mx: 2, my: 1 }}>
          Cálculo cancelado em {formatDecimal(stoppedAt.done)} de {formatDecimal(stoppedAt.total)} contratos.
          Os totais são só desses.
        </Alert>
      )}
    </>
  );
}
