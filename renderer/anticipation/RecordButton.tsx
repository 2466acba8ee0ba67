import { Alert, Button, Dialog, DialogActions, DialogContent, DialogTitle, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { TermoRequest } from '../../core/engine/request.ts';
import type { Answer } from '../../core/engine/result.ts';
import { caveatIn } from '../../core/trace/warning.ts';
import { notify } from '../components/Notices.tsx';
import { record, type SavedForward } from './HistoryTab.tsx';
import { whoPays } from './words.ts';

interface Props {
  contract: SavedForward;
  request: TermoRequest;
  answer: Answer;
  /** True while `answer` belongs to an earlier input. It must not be recorded then. */
  isStale: boolean;
  onRecorded: (contract: SavedForward) => void;
}

/** Records the simulated antecipação. If the result has a caveat, it asks for confirmation first. */
export function RecordButton({ contract, request, answer, isStale, onRecorded }: Props): ReactNode {
  const [isRecording, setRecording] = useState(false);
  const [isAsking, setAsking] = useState(false);
  const caveat = caveatIn(answer.warnings);

  async function confirm(): Promise<void> {
    setAsking(false);
    setRecording(true);
    const recorded = await record(contract, request);
    if (recorded) onRecorded(recorded);
    setRecording(false);
  }
  function press(): void {
    if (isStale)
      notify('Nada foi registrado: a cotação ainda estava sendo refeita. Confira-a e registre de novo.');
    else if (caveat) setAsking(true);
    else void confirm();
  }
  return (
    <>
      <Button
        variant="contained"
        disabled={isRecording}
        aria-disabled={isStale || isRecording}
        onClick={press}
      >
        Registrar no contrato
      </Button>
      <Dialog open={isAsking} fullWidth maxWidth="xs" onClose={() => setAsking(false)}>
        <DialogTitle>Registrar com ressalva?</DialogTitle>
        <DialogContent sx={{ display: 'grid', gap: 1.5 }}>
          <Typography sx={{ fontWeight: 600 }}>
            {whoPays(request, answer.values.settlement ?? '0').neutral}
          </Typography>
          <Alert severity="warning">{caveat}</Alert>
        </DialogContent>
        <DialogActions>
          <Button color="warning" onClick={() => void confirm()}>
            Registrar mesmo assim
          </Button>
          <Button variant="contained" autoFocus onClick={() => setAsking(false)}>
            Voltar e corrigir
          </Button>
        </DialogActions>
      </Dialog>
    </>
  );
}
