import { Alert, Button, Stack, TextField } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { MissingData } from '../../core/base/refusal.ts';
import { isIsoDate, type IsoDate } from '../../core/calendar/dates.ts';
import type { Request } from '../../core/engine/request.ts';
import { formatDate } from '../../core/locale/format.ts';
import { assumptionUnit } from '../../core/market/quotes.ts';
import { describeSeries } from '../../core/market/series.ts';
import { type Failure, useQuery } from '../api.ts';
import { ImportButton } from '../market/ImportButton.tsx';
import { MissingDataSync } from '../market/SyncButton.tsx';
import { TypeButton } from '../market/TypeButton.tsx';
import { termsOf } from './terms.ts';

export interface Remedies {
  onDate: (date: IsoDate) => void;
  /** It is absent on a screen that cannot keep an assumption. */
  onAssume?: (series: string, text: string) => void;
}

interface Props extends Remedies {
  failure: Failure;
  request: Request;
}

/** Why there is no number, and the shortest ways to get one. */
export function Obstacle({ failure, request, onDate, onAssume }: Props): ReactNode {
  const { missing, field, problems = [failure] } = failure;
  const isOutsideLife = field === 'date';
  const life = useQuery('contract.validate', isOutsideLife ? { terms: termsOf(request) } : undefined).data;
  const goTo = (date: IsoDate, what: string): ReactNode => (
    <Button onClick={() => onDate(date)}>
      Calcular em {formatDate(date)}, {what}
    </Button>
  );
  const [firstMissing = ''] = missing?.dates ?? [];
  const hasEarlierValue =
    missing && describeSeries(missing.series).kind === 'rate' && isIsoDate(firstMissing);
  return (
    <Alert
      severity={missing || isOutsideLife ? 'warning' : 'error'}
      sx={{ m: 2, mb: 1, maxHeight: 300, overflowY: 'auto' }}
    >
      {[...new Set(problems.map(({ message }) => message))].map((message) => (
        <div key={message}>{message}</div>
      ))}
      {(missing ?? life) && (
        <Stack
          direction="row"
          sx={{ flexWrap: 'wrap', alignItems: 'center', gap: 1, rowGap: 1.75, mt: 1.5, mb: 0.5 }}
        >
          {missing && <MissingDataRemedies key={missing.series} missing={missing} onAssume={onAssume} />}
          {hasEarlierValue &&
            firstMissing < request.date &&
            'issueDate' in request.instrument &&
            firstMissing > request.instrument.issueDate &&
            goTo(firstMissing, 'até onde há taxa')}
          {life &&
            (request.date > life.end || request.date < life.start) &&
            (request.date > life.end ? goTo(life.end, 'o vencimento') : goTo(life.start, 'o início'))}
        </Stack>
      )}
    </Alert>
  );
}

function MissingDataRemedies({
  missing: { series, dates },
  onAssume,
}: { missing: MissingData } & Pick<Remedies, 'onAssume'>): ReactNode {
  const [text, setText] = useState('');
  const info = describeSeries(series);
  return (
    <>
      <MissingDataSync missing={[{ series, dates }]} />
      <ImportButton series={series} />
      {dates.length === 1 && info.kind !== 'curve' && (
        <TypeButton series={series} entry="value" date={dates[0]} />
      )}
      {dates.length === 1 && info.kind === 'index' && (
        <TypeButton series={series} entry="projection" date={dates[0]} />
      )}
      {onAssume && info.kind !== 'curve' && (
        <Stack
          component="form"
          direction="row"
          sx={{ gap: 1 }}
          onSubmit={(event) => {
            event.preventDefault();
            onAssume(series, text);
          }}
        >
          <TextField
            label={`${info.name} (${assumptionUnit(series)})`}
            value={text}
            onChange={({ target }) => setText(target.value)}
            sx={{ width: 150 }}
          />
          <Button type="submit" variant="outlined">
            Presumir
          </Button>
        </Stack>
      )}
    </>
  );
}
