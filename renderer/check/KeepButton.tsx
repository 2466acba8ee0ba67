// Saves a sheet's contracts in the portfolio, after showing what that will change.
import {
  Alert,
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  LinearProgress,
  TextField,
  Typography,
} from '@mui/material';
import { type ReactNode, useId, useMemo, useState } from 'react';
import { formatCount, formatList } from '../../core/locale/format.ts';
import type { Change } from '../../core/portfolio/changes.ts';
import type { KeptSheet, SheetPlan } from '../../electron/backend/handlers/keep-sheet.ts';
import { call, change, refresh, useQuery } from '../api.ts';
import type { Column } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { notify } from '../components/Notices.tsx';
import type { BookSource } from './book-state.ts';

const DELAY_MS = 250;

type Named = Pick<SheetPlan['leftOut'][number], 'line' | 'name'>;

const NAMED: Column<Named>[] = [
  { header: 'Linha', width: 64, text: ({ line }) => String(line) },
  { header: 'Contrato', width: 160, wraps: true, text: ({ name }) => name },
];
const CHANGES: Column<Named & Change>[] = [
  ...NAMED,
  { header: 'O que muda', width: 150, wraps: true, text: ({ label }) => label },
  { header: 'Na carteira', wraps: true, text: ({ before }) => before || '—' },
  { header: 'Na planilha', wraps: true, text: ({ after }) => after || '—' },
];
const LEFT_OUT: Column<SheetPlan['leftOut'][number]>[] = [
  ...NAMED,
  { header: 'Por que fica de fora', wraps: true, text: ({ reason }) => reason },
];
const WARNINGS: Column<SheetPlan['warnings'][number]>[] = [
  ...NAMED,
  { header: 'Atenção', wraps: true, text: ({ message }) => message },
];

const counted = (count: number, one: string, many: string): string[] =>
  count > 0 ? [formatCount(count, one, many)] : [];

async function takeBack({ addedIds, replaced }: KeptSheet): Promise<void> {
  const removal = await call('contract.deleteUnedited', { ids: addedIds });
  let kept = 'data' in removal ? removal.data.kept : addedIds.length;
  for (const before of replaced)
    if ('error' in (await call('contract.save', { purchases: [], statedRate: null, ...before }))) kept++;
  refresh();
  if (kept > 0)
    notify(`Ficou na carteira o que já foi editado: ${formatCount(kept, 'contrato', 'contratos')}.`);
}

function KeepDialog({ source, onClose }: { source: BookSource; onClose: () => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const [problem, setProblem] = useState<string>();
  const [isSaving, setSaving] = useState(false);
  const listId = useId();
  const sheet = {
    ...source,
    pages: source.pages.map(({ text }) => text),
    portfolio: typed.trim() || undefined,
  };
  const { data: names = [] } = useQuery('portfolio.names', {});
  const { data: plan, error, isStale } = useQuery('book.plan', sheet, typed ? DELAY_MS : 0);
  const changes = useMemo(
    () =>
      plan?.updates.flatMap(({ changes: some, ...named }) => some.map((one) => ({ ...named, ...one }))) ?? [],
    [plan],
  );

  async function keep(replace: string | false): Promise<void> {
    setSaving(true);
    const reply = await change('book.keep', { ...sheet, replace });
    setSaving(false);
    if ('error' in reply) {
      setProblem(`Nada foi guardado. ${reply.error.message}`);
      return;
    }
    const done = [
      ...counted(reply.data.added, 'contrato novo', 'contratos novos'),
      ...counted(reply.data.replaced.length, 'contrato atualizado', 'contratos atualizados'),
    ];
    notify(done.length > 0 ? `${formatList(done)} na carteira.` : 'Nada mudou.', () => takeBack(reply.data));
    onClose();
  }

  const {
    added = 0,
    unchanged = 0,
    updates = [],
    leftOut = [],
    warnings = [],
    caveats = [],
    fingerprint = '',
  } = plan ?? {};
  const isBusy = isStale || isSaving;
  // The papers that are held elsewhere are among the new contracts, and not besides them.
  const [elsewhere] = counted(
    warnings.length,
    'já está também em outra carteira',
    'já estão também em outra carteira',
  );
  const summary = [
    ...counted(added, 'contrato novo', 'contratos novos').map((text) =>
      elsewhere ? `${text} (${elsewhere})` : text,
    ),
    ...counted(updates.length, 'será atualizado', 'serão atualizados'),
    ...counted(caveats.length, 'fica com ressalva', 'ficam com ressalva'),
    ...counted(unchanged, 'já está igual na carteira', 'já estão iguais na carteira'),
    ...counted(leftOut.length, 'linha fica de fora', 'linhas ficam de fora'),
  ];
  return (
    <Dialog open fullWidth maxWidth="md" onClose={onClose}>
      <DialogTitle>Guardar na carteira</DialogTitle>
      <DialogContent sx={{ display: 'grid', gap: 1.5, '&&': { pt: 1 } }}>
        <TextField
          label="Carteira"
          placeholder="Onde cada um já está, ou a principal"
          helperText="Escolha uma, ou digite o nome de uma nova."
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          slotProps={{ htmlInput: { list: listId, maxLength: 200 } }}
          sx={{ width: 340 }}
        />
        <datalist id={listId}>
          {names.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        {isBusy ? (
          <LinearProgress aria-label="Comparando com a carteira" />
        ) : (
          plan && <Typography role="status">{formatList(summary)}.</Typography>
        )}
        {warnings.length > 0 && (
          <DataTable label="Já em outra carteira" columns={WARNINGS} rows={warnings} maxHeight={150} />
        )}
        {caveats.length > 0 && (
          <>
            <DataTable label="Com ressalva" columns={WARNINGS} rows={caveats} maxHeight={150} />
            <Typography variant="caption" color="textSecondary">
              A ressalva acompanha o contrato até você apagá-la de Observações. Para evitá-la, complete a
              planilha ou diga, em Colunas…, o que cada coluna é.
            </Typography>
          </>
        )}
        {changes.length > 0 && (
          <DataTable label="Alterações" columns={CHANGES} rows={changes} maxHeight={260} />
        )}
        {leftOut.length > 0 && (
          <DataTable label="Linhas de fora" columns={LEFT_OUT} rows={leftOut} maxHeight={150} />
        )}
        {(problem ?? error) && <Alert severity="error">{problem ?? error?.message}</Alert>}
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>Cancelar</Button>
        {added > 0 && updates.length > 0 && (
          <Button disabled={isBusy} onClick={() => void keep(false)}>
            Só os novos
          </Button>
        )}
        <Button
          variant="contained"
          disabled={isBusy || added + updates.length === 0}
          onClick={() => void keep(fingerprint)}
        >
          {updates.length > 0 ? 'Guardar e atualizar' : 'Guardar'}
        </Button>
      </DialogActions>
    </Dialog>
  );
}

export function KeepButton({ source }: { source: BookSource }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Guardar na carteira</Button>
      {isOpen && <KeepDialog source={source} onClose={() => setOpen(false)} />}
    </>
  );
}
