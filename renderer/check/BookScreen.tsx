import { Alert, Button, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { formatDecimal } from '../../core/locale/format.ts';
import { call } from '../api.ts';
import { DateStepper } from '../components/DateStepper.tsx';
import { FileButton } from '../components/FileButton.tsx';
import { download } from '../components/files.ts';
import { Placeholder, ScreenHeader } from '../components/Layout.tsx';
import { Progress } from '../components/Progress.tsx';
import { setValuationDate, useValuationDate } from '../valuation-date.ts';
import { cancelBook, checkAgain, checkBook, useBook } from './book-state.ts';
import { BookGrid } from './BookGrid.tsx';
import { BookLacks } from './BookLacks.tsx';
import { ColumnsStep } from './ColumnsStep.tsx';
import { SavedView } from './SavedView.tsx';
import { UnknownHistory } from './UnknownHistory.tsx';

export default function BookScreen(): ReactNode {
  const date = useValuationDate();
  const { file, saved, opened, isAsking, source, notes, rows, done, total, isRunning, problem } = useBook();
  const open = (chosen: File): void => void checkBook(chosen, date);

  // Only a PU Histórico is refused whole for its code.
  const isUnknownHistory = file !== undefined && problem?.field === 'code';

  function onDate(day: string): void {
    setValuationDate(day);
    if (!saved && !isAsking) checkAgain(day);
  }

  return (
    <Stack sx={{ flex: 1, minHeight: 0 }}>
      <ScreenHeader
        title="Conferência"
        badges={
          <Typography color="textSecondary" noWrap>
            {file?.name}
          </Typography>
        }
      >
        {!saved && <DateStepper date={date} onChange={onDate} />}
        <Button onClick={() => void download('Modelo de contratos', 'xlsx', call('export.template', {}))}>
          Baixar modelo
        </Button>
        {opened?.own && !isAsking && (
          <Button disabled={isRunning} onClick={() => useBook.setState({ isAsking: true })}>
            Colunas…
          </Button>
        )}
        {file && !saved && !isAsking && (
          <Button disabled={isRunning} onClick={() => checkAgain(date)}>
            Conferir de novo
          </Button>
        )}
        <FileButton variant="contained" onFile={open}>
          Abrir arquivo…
        </FileButton>
      </ScreenHeader>
      {isRunning && <Progress done={done} total={total} onCancel={cancelBook} />}
      {isUnknownHistory && <UnknownHistory file={file} message={problem.message} date={date} />}
      {problem && !isUnknownHistory && (
        <Alert severity="error" sx={{ m: 2, alignItems: 'center' }}>
          {problem.message}
        </Alert>
      )}
      {!isRunning && !problem && rows.length < total && (
        <Alert severity="warning" sx={{ mx: 2, mt: 1 }}>
          Conferência cancelada em {formatDecimal(rows.length)} de {formatDecimal(total)} linhas.
        </Alert>
      )}
      {saved !== undefined && <SavedView saved={saved} />}
      {file && opened && isAsking && <ColumnsStep file={file} date={date} opened={opened} />}
      {source && !isRunning && !isAsking && <BookLacks source={source} rows={rows} />}
      {source && rows.length > 0 && !isAsking && (
        <BookGrid
          source={source}
          name={file?.name ?? ''}
          rows={rows}
          notes={[...(opened?.own?.notes ?? []), ...notes]}
        />
      )}
      {!isRunning && !saved && !isAsking && !isUnknownHistory && rows.length === 0 && (
        <Placeholder title="Confira uma carteira inteira">
          <Typography sx={{ maxWidth: 520 }}>
            Abra ou arraste a sua planilha, como ela está, ou a posição de um custodiante, e veja o que
            confere e por que o resto difere.
          </Typography>
          <Typography sx={{ maxWidth: 520 }}>
            Também abrem aqui, como vêm, o PU Histórico do SND, os preços de títulos públicos, debêntures, CRI
            e CRA da ANBIMA, os preços do Tesouro Direto e um cálculo salvo pelo Aferir.
          </Typography>
        </Placeholder>
      )}
    </Stack>
  );
}
