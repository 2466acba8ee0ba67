import { Alert, Box, Button, Dialog, DialogActions, DialogTitle, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import type { BookDay } from '../../core/engine/forward-book.ts';
import type { FlowResult, Values } from '../../core/engine/result.ts';
import { isMissingCurve } from '../../core/market/curves.ts';
import { useQuery } from '../api.ts';
import { dateColumn, valueColumns } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { ProofExport } from '../components/ExportMenu.tsx';
import { CurveRemedies } from '../market/CurveRemedies.tsx';
import { Memory } from '../memory/Memory.tsx';
import { Obstacle } from '../result/Obstacle.tsx';
import { ValueStats, Warnings } from '../result/ValueStats.tsx';
import { setValuationDate } from '../valuation-date.ts';

const figuresOf = (flow: FlowResult): Values =>
  Object.fromEntries(
    Object.entries(flow).filter(([name]) => !['paymentDate', 'businessDays'].includes(name)),
  ) as Values;

/** One forward's market value, with its flows and its memory. */
export function MarkDialog({
  id,
  day,
  onClose,
}: {
  id: number;
  day: BookDay;
  onClose: () => void;
}): ReactNode {
  const { data: contract } = useQuery('contract.get', { id });
  const request =
    contract?.terms.rulebook === 'termo'
      ? { ...contract.terms, ...day, markToMarket: true, market: { assume: contract.assumptions } }
      : undefined;
  const [result] =
    useQuery('calculation.run', request && { requests: [request], explain: true, withoutEvents: true })
      .data ?? [];
  const answer = result && 'values' in result ? result : undefined;
  const failure = result && 'error' in result ? result.error : undefined;
  const flows = answer?.flows ?? [];
  return (
    <Dialog open fullWidth maxWidth="lg" onClose={onClose} slotProps={{ paper: { sx: { height: '100%' } } }}>
      <DialogTitle sx={{ px: 2, pb: 0 }}>{contract?.name ?? 'Termo'}</DialogTitle>
      <Stack sx={{ flex: 1, minHeight: 0, overflowY: 'auto' }}>
        {request &&
          failure &&
          (isMissingCurve(failure.missing) ? (
            <Alert severity="warning" sx={{ m: 2 }}>
              {failure.message}
              <CurveRemedies missing={failure.missing} date={day.date} />
            </Alert>
          ) : (
            <Obstacle failure={failure} request={request} onDate={setValuationDate} />
          ))}
        {answer && (
          <>
            <ValueStats values={answer.values} headline="marketValue" />
            <Warnings {...answer} />
            {flows.length > 1 && (
              <Box sx={{ flex: 'none' }}>
                <DataTable
                  label="Fluxos a mercado"
                  columns={[
                    dateColumn<FlowResult>('Fluxo', (flow) => flow.paymentDate),
                    ...valueColumns(flows, figuresOf),
                  ]}
                  rows={flows}
                  maxHeight={170}
                />
              </Box>
            )}
            <Memory steps={answer.steps ?? []} />
          </>
        )}
      </Stack>
      <DialogActions>
        {request && answer && (
          <ProofExport name={`Valor de mercado de ${contract?.name ?? ''}`} request={request} />
        )}
        <Button onClick={onClose}>Fechar</Button>
        <Button variant="contained" href={`#/antecipacao/${id}`}>
          Antecipar
        </Button>
      </DialogActions>
    </Dialog>
  );
}
