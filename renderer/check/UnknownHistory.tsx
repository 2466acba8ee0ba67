import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { openInference } from '../infer/infer-state.ts';
import { MissingDataSync } from '../market/SyncButton.tsx';
import { useUnknownCodes } from './use-unknown-codes.ts';

/** A PU Histórico whose code has no terms, with the two ways to get them. */
export function UnknownHistory({
  file,
  message,
  date,
}: {
  file: File;
  message: string;
  date: IsoDate;
}): ReactNode {
  const codes = useUnknownCodes([message], date);
  const actions = (
    <>
      <MissingDataSync missing={[]} codes={codes} label="Buscar no SND" />
      <Button variant="contained" onClick={() => void openInference(file)}>
        Descobrir as condições
      </Button>
    </>
  );
  return (
    <Alert
      severity="info"
      action={actions}
      sx={{ m: 2, alignItems: 'center', '& .MuiAlert-action': { flex: 'none', gap: 1 } }}
    >
      {message}
    </Alert>
  );
}
