import { Alert, Button, Dialog, DialogTitle, Stack, Tab, Tabs } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { type CheckedRow, titleOf } from '../../electron/backend/book/outcome.ts';
import { useQuery } from '../api.ts';
import { PaperContext, ProofExport } from '../components/ExportMenu.tsx';
import { Memory } from '../memory/Memory.tsx';
import { ValueStats, Warnings } from '../result/ValueStats.tsx';
import { HAIRLINE } from '../theme.ts';
import { type BookSource, rowAt } from './book-state.ts';
import CheckTab from './CheckTab.tsx';

interface Props {
  source: BookSource;
  /** Among all the book's rows. */
  position: number;
  row: CheckedRow;
  onClose: () => void;
}

/** One row of a book: its verdict and its memory, or why it was refused. */
export function RowDialog({ source, position, row, onClose }: Props): ReactNode {
  const { name, line, status } = row;
  const { data: terms } = useQuery('book.row', rowAt(source, position));
  const { request, paper } = terms ?? {};
  const hasNoMemory = status === 'refused' || (terms !== undefined && !request);
  const [tab, setTab] = useState(status === 'agrees' || status === 'valued' ? 'memory' : 'check');
  const [result] =
    useQuery('calculation.run', request && { requests: [request], explain: true, valuesOnly: true }).data ??
    [];
  const answer = result && 'values' in result ? result : undefined;
  return (
    <Dialog
      open
      fullWidth
      maxWidth="md"
      onClose={onClose}
      slotProps={{ paper: { sx: { height: hasNoMemory ? undefined : '100%' } } }}
    >
      <Stack direction="row" sx={{ alignItems: 'center', px: 2, pt: 1.5 }}>
        <DialogTitle noWrap sx={{ flex: 1, p: 0 }}>
          {line > 0 && `Linha ${line}: `}
          {titleOf(row)}
        </DialogTitle>
        <PaperContext value={paper}>
          {request && answer && <ProofExport name={name} request={request} />}
        </PaperContext>
        <Button onClick={onClose}>Fechar</Button>
      </Stack>
      {hasNoMemory && (
        <Alert severity={status === 'refused' ? 'error' : 'info'} sx={{ m: 2 }}>
          {row.remark}
        </Alert>
      )}
      {request && answer && (
        <PaperContext value={paper}>
          <ValueStats values={answer.values} />
          <Warnings {...answer} />
          <Tabs
            value={tab}
            onChange={(_event, chosen: string) => setTab(chosen)}
            sx={{ flex: 'none', px: 0.25, borderBottom: HAIRLINE }}
          >
            <Tab value="memory" label="Memória" />
            <Tab value="check" label="Conferir" />
          </Tabs>
          <Stack role="tabpanel" sx={{ flex: 1, minHeight: 0, overflowY: 'auto' }}>
            {tab === 'check' ? (
              <CheckTab
                name={name}
                request={request}
                answer={answer}
                initial={row}
                keptAs={`row ${position} ${name} ${row.claimed ?? ''}`}
              />
            ) : (
              <Memory steps={answer.steps ?? []} />
            )}
          </Stack>
        </PaperContext>
      )}
    </Dialog>
  );
}
