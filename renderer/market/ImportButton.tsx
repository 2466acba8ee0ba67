import {
  Alert,
  Box,
  Button,
  type ButtonProps,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  Typography,
} from '@mui/material';
import { type ReactNode, useRef, useState } from 'react';
import { formatCount, formatDate, formatDecimal } from '../../core/locale/format.ts';
import { describeSeries } from '../../core/market/series.ts';
import { MOST_FILE_BYTES, TOO_LARGE } from '../../electron/backend/limits.ts';
import { call, change, type Failure, type InputOf, type OutputOf } from '../api.ts';
import { dateColumn, numberColumn } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';
import { Stat } from '../components/Layout.tsx';
import { notify } from '../components/Notices.tsx';

type Summary = OutputOf<'series.preview'>;
type Change = Summary['changes'][number];

interface Pending {
  file: InputOf<'series.preview'>;
  reply: { data: Summary } | { error: Pick<Failure, 'message'> };
}

const CHANGE_COLUMNS = [
  dateColumn<Change>('Data', ({ date }) => date),
  numberColumn<Change>('Guardado', ({ stored }) => stored),
  numberColumn<Change>('No arquivo', ({ value }) => value),
];

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^data:[^,]*,?/, ''));
    reader.onerror = () => reject(new Error('Não foi possível ler o arquivo.'));
    reader.readAsDataURL(file);
  });
}

async function preview(series: string, chosen: File): Promise<Pending> {
  const file = { series, fileName: chosen.name, content: '' };
  try {
    if (chosen.size > MOST_FILE_BYTES) throw new Error(TOO_LARGE);
    file.content = await base64Of(chosen);
    return { file, reply: await call('series.preview', file) };
  } catch (error) {
    return { file, reply: { error: error as Error } };
  }
}

/** Picks a file, shows how it was read and what it would change, and only then stores it. */
export function ImportButton({
  series,
  variant,
}: { series: string } & Pick<ButtonProps, 'variant'>): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [pending, setPending] = useState<Pending>();
  const { name } = describeSeries(series);

  async function confirm({ file }: Pending, { changed }: Summary): Promise<void> {
    const reply = await change('series.import', { ...file, replace: changed > 0 });
    setPending('error' in reply ? { file, reply } : undefined);
    if ('data' in reply)
      notify(
        `${name}: ${formatCount(reply.data.added + reply.data.changed, 'valor guardado', 'valores guardados')}.`,
      );
  }

  const summary = pending && 'data' in pending.reply ? pending.reply.data : undefined;
  return (
    <>
      <Button variant={variant} onClick={() => picker.current?.click()}>
        Importar arquivo…
      </Button>
      <input
        ref={picker}
        hidden
        type="file"
        onChange={({ target }) => {
          const chosen = target.files?.[0];
          if (chosen) void preview(series, chosen).then(setPending);
          // So that choosing the same file again, once mended, is a change.
          target.value = '';
        }}
      />
      {pending && (
        <Dialog open fullWidth maxWidth="sm" onClose={() => setPending(undefined)}>
          <DialogTitle>
            Importar {pending.file.fileName} na série {name}
          </DialogTitle>
          <DialogContent>
            {'error' in pending.reply && (
              <Alert severity="error">{pending.reply.error.message} Nada foi importado.</Alert>
            )}
            {summary && <Preview summary={summary} />}
          </DialogContent>
          <DialogActions>
            <Button onClick={() => setPending(undefined)}>{summary ? 'Cancelar' : 'Fechar'}</Button>
            {summary && (
              <Button
                autoFocus
                variant="contained"
                disabled={summary.added + summary.changed === 0}
                onClick={() => void confirm(pending, summary)}
              >
                {summary.changed > 0 ? 'Substituir e importar' : 'Importar'}
              </Button>
            )}
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}

function Preview({
  summary: { first, last, added, equal, changed, changes },
}: {
  summary: Summary;
}): ReactNode {
  return (
    <>
      <Box sx={{ display: 'flex', gap: 4 }}>
        <Stat label="Novos">{formatDecimal(added)}</Stat>
        <Stat label="Iguais">{formatDecimal(equal)}</Stat>
        <Stat label="Diferentes">{formatDecimal(changed)}</Stat>
        {[first, last].map(
          (one, position) =>
            one && (
              <Stat key={position} label={`${position ? 'Último' : 'Primeiro'}, em ${formatDate(one.date)}`}>
                {formatDecimal(one.value)}
              </Stat>
            ),
        )}
      </Box>
      {changed > 0 && (
        <>
          <Typography sx={{ my: 1 }}>
            Estes valores diferem dos guardados. Se você os substituir, os antigos ficam no histórico.
          </Typography>
          <DataTable label="Valores diferentes" columns={CHANGE_COLUMNS} rows={changes} maxHeight={200} />
        </>
      )}
    </>
  );
}
