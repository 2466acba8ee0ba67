import {
  Alert,
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  LinearProgress,
  Typography,
} from '@mui/material';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { formatCount, formatDate, formatStored } from '../../core/locale/format.ts';
import { DEBENTURE_TABLES, describeSeries } from '../../core/market/series.ts';
import type { SeriesSummary } from '../../electron/backend/handlers/imports.ts';
import { change, type InputOf, useQuery } from '../api.ts';
import { type Column, dateColumn, numberColumn } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { base64Of } from '../components/files.ts';
import { notify } from '../components/Notices.tsx';
import { Form } from '../forms/Form.tsx';
import { type Field, type Section, textAt } from '../forms/spec.ts';
import { useForm } from '../forms/use-form.ts';
import { importAll } from './import-all.ts';
import { choicesFor, DOUBTS } from './import-fields.ts';
import { type Offered, useOffered, withdrawFiles } from './importing.ts';

type Change = SeriesSummary['changes'][number] & { series: string };

const SERIES: Column<{ series: string; item?: string }> = {
  header: 'Série',
  text: ({ series, item }) => item ?? describeSeries(series).name,
};
const endColumn = (header: string, end: 'first' | 'last'): Column<SeriesSummary> => ({
  header,
  width: 170,
  text({ series, [end]: { date, value } }) {
    // A debenture's terms are no single value, so only their day is shown.
    return DEBENTURE_TABLES.includes(series)
      ? formatDate(date)
      : `${formatDate(date)}: ${formatStored(value)}`;
  },
});

const SUMMARY_COLUMNS: Column<SeriesSummary>[] = [
  SERIES,
  endColumn('Primeiro', 'first'),
  endColumn('Último', 'last'),
  numberColumn('Novos', ({ added }) => String(added)),
  numberColumn('Iguais', ({ equal }) => String(equal)),
  numberColumn('Diferentes', ({ changed }) => String(changed)),
];
const CHANGE_COLUMNS: Column<Change>[] = [
  SERIES,
  dateColumn('Data', ({ date }) => date),
  numberColumn('Guardado', ({ stored }) => stored, formatStored),
  numberColumn('No arquivo', ({ value }) => value, formatStored),
];

/** Shows how a file was read and what it would change, and only then stores it. */
export default function ImportDialog({ offered }: { offered: Offered }): ReactNode {
  const { key, file, series } = offered;
  const { queue } = useOffered();
  const [isImportingAll, setImportingAll] = useState(false);
  const [loaded, setLoaded] = useState<{ content?: string; problem?: string }>({});
  useEffect(() => {
    base64Of(file).then(
      (content) => setLoaded({ content }),
      (error: unknown) => setLoaded({ problem: (error as Error).message }),
    );
  }, [file]);

  const stored = useQuery('series.list', {}).data;
  // The form's choices depend on the outline, and the outline on two of them, so those two are kept apart.
  const [chosen, setChosen] = useState<{ series?: string; sheet?: string }>({ series });
  const outline = useQuery(
    'import.outline',
    loaded.content === undefined ? undefined : { ...chosen, fileName: file.name, content: loaded.content },
  ).data;
  const sections = useMemo((): Section[] => {
    const ids = [...(stored ?? []).map(({ id }) => id), ...(series ? [series] : [])];
    return [{ title: '', fields: [...choicesFor(ids, outline), ...DOUBTS] }];
  }, [stored, series, outline]);
  const form = useForm(sections, { series });
  const onChange: typeof form.onChange = (path, value) => {
    form.onChange(path, value);
    if (typeof value !== 'string' || (path !== 'sheet' && path !== 'series')) return;
    setChosen({ ...chosen, [path]: value || undefined });
    // A position in one sheet means nothing in another.
    if (path === 'sheet') for (const column of ['column', 'dateColumn']) form.onChange(column, '');
  };
  const input =
    loaded.content === undefined
      ? undefined
      : ({ ...form.value, fileName: file.name, content: loaded.content } as InputOf<'import.preview'>);
  const { data, error, isStale } = useQuery('import.preview', input, 150);
  const problem = loaded.problem ?? (isStale ? undefined : error?.message);

  const summaries = isStale ? [] : (data?.series ?? []);
  const changes = summaries.flatMap(({ series: id, changes: values }) =>
    values.map((value) => ({ ...value, series: id })),
  );
  const doubts = isStale ? [] : (data?.doubts ?? []);
  const count = summaries.reduce((total, { added, changed }) => total + added + changed, 0);
  async function confirm(file: InputOf<'import.preview'>): Promise<void> {
    const reply = await change('import.run', { ...file, replace: changes.length > 0 });
    if ('error' in reply) {
      setLoaded({ ...loaded, problem: reply.error.message });
      return;
    }
    const { id } = reply.data;
    withdrawFiles([key]);
    notify(
      summaries.every((one) => DEBENTURE_TABLES.includes(one.series))
        ? `${formatCount(count, 'debênture guardada', 'debêntures guardadas')} no catálogo.`
        : `${formatCount(count, 'valor guardado', 'valores guardados')}.`,
      id === undefined ? undefined : () => change('import.undo', { id }),
    );
  }

  async function confirmAll(shown: InputOf<'import.preview'>): Promise<void> {
    setImportingAll(true);
    await importAll(queue, shown);
    setImportingAll(false);
  }
  function cancel(): void {
    if (!isImportingAll) withdrawFiles(queue.map((one) => one.key));
  }

  const isAsked = (field: Field): boolean =>
    !DOUBTS.includes(field) || field.path === error?.field || textAt(form.draft, field.path) !== '';
  const waiting = queue.length - 1;
  // A day that is half typed is not sent, so the file would be stored under another.
  const isReady = !isImportingAll && form.problems.length === 0;
  return (
    <Dialog open fullWidth maxWidth="md" onClose={cancel}>
      <DialogTitle>Importar {file.name}</DialogTitle>
      <DialogContent
        sx={{ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: 1.5, '&&': { pt: 1 } }}
      >
        <Form
          {...form}
          onChange={onChange}
          columns={3}
          sections={sections.map((section) => ({ ...section, fields: section.fields.filter(isAsked) }))}
        />
        {problem && (
          <Alert severity={error?.field === 'file' || loaded.problem ? 'error' : 'warning'}>
            {problem}{' '}
            {error?.field === 'series' && !chosen.series
              ? 'Escolha a série no campo acima.'
              : 'Nada foi importado.'}
          </Alert>
        )}
        {!problem && summaries.length === 0 && <LinearProgress aria-label="Lendo o arquivo" />}
        {summaries.length > 0 && (
          <>
            <Typography color="textSecondary">{data?.notes.join(' ')}</Typography>
            <DataTable label="O que foi lido" columns={SUMMARY_COLUMNS} rows={summaries} maxHeight={180} />
          </>
        )}
        {doubts.length > 0 && (
          <Alert severity="warning">
            {doubts.map((doubt) => (
              <div key={doubt}>{doubt}</div>
            ))}
            <strong>Importar mesmo assim?</strong>
          </Alert>
        )}
        {changes.length > 0 && (
          <>
            <Typography>
              Estes valores diferem dos guardados. Se você os substituir, os antigos ficam no histórico.
            </Typography>
            <DataTable label="Valores diferentes" columns={CHANGE_COLUMNS} rows={changes} maxHeight={180} />
          </>
        )}
      </DialogContent>
      <DialogActions>
        {waiting > 0 && (
          <Typography color="textSecondary" sx={{ flex: 1, pl: 2 }}>
            Mais {formatCount(waiting, 'arquivo', 'arquivos')} na fila.
          </Typography>
        )}
        <Button disabled={isImportingAll} onClick={cancel}>
          Cancelar
        </Button>
        {waiting > 0 && (
          <>
            <Button disabled={isImportingAll} onClick={() => withdrawFiles([key])}>
              Pular este
            </Button>
            <Button
              loading={isImportingAll}
              disabled={!input || !isReady}
              onClick={() => input && void confirmAll(input)}
            >
              Importar todos
            </Button>
          </>
        )}
        <Button
          variant="contained"
          color={doubts.length > 0 ? 'warning' : 'primary'}
          disabled={count === 0 || !isReady}
          onClick={() => input && void confirm(input)}
        >
          {changes.length > 0 ? 'Substituir e importar' : 'Importar'}
          {doubts.length > 0 && ' mesmo assim'}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
