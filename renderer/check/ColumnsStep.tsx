import { Alert, Box, Button, Checkbox, FormControlLabel, Stack, Typography } from '@mui/material';
import { type ReactNode, useRef, useState } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { formatCount } from '../../core/locale/format.ts';
import type { Mapping } from '../../electron/backend/book/mapping.ts';
import { rowCountOf } from '../../electron/backend/book/outcome.ts';
import { call, type Failure } from '../api.ts';
import { FailureAlert } from '../components/Layout.tsx';
import { notify } from '../components/Notices.tsx';
import { HAIRLINE } from '../theme.ts';
import { checkBook, type OpenedBook, readBook } from './book-state.ts';
import { ColumnChoices } from './ColumnChoices.tsx';
import { SharedValues } from './SharedValues.tsx';

interface Props {
  file: File;
  date: IsoDate;
  opened: OpenedBook;
}

/** Before a sheet is checked, this shows how it was read, and takes the user's corrections. */
export function ColumnsStep({ file, date, opened: first }: Props): ReactNode {
  const [opened, setOpened] = useState(first);
  const [mapping, setMapping] = useState<Mapping>(first.own?.mapping ?? { columns: [], defaults: {} });
  const [failure, setFailure] = useState<Failure>();
  const [remembers, setRemembers] = useState(true);
  const latest = useRef(mapping);

  async function change(next: Mapping): Promise<void> {
    setMapping(next);
    latest.current = next;
    const reply = await readBook(file, date, next);
    if (latest.current !== next) return;
    setFailure('error' in reply ? reply.error : undefined);
    if ('data' in reply) setOpened(reply.data);
  }
  async function run(): Promise<void> {
    const kept = await call('book.remember', {
      signature: opened.own?.signature ?? '',
      mapping: remembers ? latest.current : undefined,
    });
    if ('error' in kept) notify(`A leitura não foi guardada. ${kept.error.message}`);
    await checkBook(file, date, latest.current);
  }

  const sections =
    opened.layout.kind === 'contracts' ? opened.layout.sections.filter(({ isAbsent }) => !isAbsent) : [];
  const doubted = sections.flatMap(({ columns }) => columns).filter(({ danger }) => danger).length;
  return (
    <>
      <Stack direction="row" sx={{ alignItems: 'center', gap: 1, px: 2, py: 1, borderBottom: HAIRLINE }}>
        <Typography variant="h2" sx={{ flex: 1 }}>
          Como a planilha foi lida: {formatCount(rowCountOf(opened.pages), 'linha', 'linhas')}
        </Typography>
        <FormControlLabel
          label="Lembrar para planilhas com este cabeçalho"
          control={
            <Checkbox size="small" checked={remembers} onChange={(_event, isOn) => setRemembers(isOn)} />
          }
        />
        <Button variant="contained" autoFocus={first.lacks.length === 0} onClick={() => void run()}>
          Conferir
        </Button>
      </Stack>
      <FailureAlert failure={failure} />
      <Stack direction="row" sx={{ flex: 1, minHeight: 0 }}>
        <Box sx={{ flex: 1, minWidth: 0, overflowY: 'auto' }}>
          {doubted > 0 && (
            <Alert severity="warning" sx={{ borderRadius: 0, px: 2 }}>
              {formatCount(doubted, 'coluna pode', 'colunas podem')} mudar um preço, e as linhas que{' '}
              {doubted === 1 ? 'a preenchem' : 'as preenchem'} ficam em suspenso. Escolha o que cada uma é, ou
              “Não usar”.
            </Alert>
          )}
          {sections.map((section, position) => (
            <ColumnChoices
              key={position}
              section={section}
              chosen={mapping.columns}
              onChoose={(header, key) =>
                void change({
                  ...mapping,
                  columns: [...mapping.columns.filter((one) => one.header !== header), { header, key }],
                })
              }
            />
          ))}
        </Box>
        <Stack sx={{ width: 320, flex: 'none', gap: 2, p: 2, overflowY: 'auto', borderLeft: HAIRLINE }}>
          <SharedValues
            values={mapping.defaults}
            lacks={opened.lacks}
            onChange={(defaults) => void change({ ...mapping, defaults })}
          />
          {opened.notes.map((note) => (
            <Typography key={note} color="textSecondary" variant="body2">
              {note}
            </Typography>
          ))}
        </Stack>
      </Stack>
    </>
  );
}
