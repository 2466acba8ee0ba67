import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import type { MissingData } from '../../core/base/refusal.ts';
import { ImportButton } from './ImportButton.tsx';
import { MissingDataSync } from './SyncButton.tsx';

/** A bar that says which market data a whole screen lacks, with the two ways to get it. */
export function LackAlert({
  missing,
  codes = [],
  children,
}: {
  missing: MissingData[];
  /** The debentures whose terms it lacks. */
  codes?: string[];
  children: ReactNode;
}): ReactNode {
  const [first, second] = missing;
  // A file is taken for a series only when no other is lacking.
  const series = second || codes.length > 0 ? undefined : first?.series;
  const actions = (
    <>
      <MissingDataSync missing={missing} codes={codes} label="Buscar o que falta" />
      <ImportButton series={series} label="Importar…" />
    </>
  );
  return (
    <Alert
      severity="warning"
      action={actions}
      sx={{
        flex: 'none',
        borderRadius: 0,
        px: 2,
        alignItems: 'center',
        '& .MuiAlert-action': { flex: 'none', gap: 1, p: 0, mr: 0 },
      }}
    >
      {children}
    </Alert>
  );
}
