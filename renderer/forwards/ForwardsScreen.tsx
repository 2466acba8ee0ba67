import { Alert, Button, Stack, Tab, Tabs } from '@mui/material';
import { lazy, type ReactNode, Suspense } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import type { MarkedForward } from '../../core/engine/forward-book.ts';
import { formatCount, formatMoney } from '../../core/locale/format.ts';
import { isMissingCurve } from '../../core/market/curves.ts';
import { describeValue } from '../../core/products/labels.ts';
import { caveatIn } from '../../core/trace/warning.ts';
import { useQuery } from '../api.ts';
import { CaveatMark } from '../components/Caveat.tsx';
import { DateStepper } from '../components/DateStepper.tsx';
import { FailureAlert, Placeholder, ScreenHeader, Stat, Stats } from '../components/Layout.tsx';
import { Num } from '../components/Num.tsx';
import { Refreshing } from '../components/Unfinished.tsx';
import { useKept } from '../forms/use-kept.ts';
import { useCurvesSince } from '../market/accepted-curves.ts';
import { AcceptedCurves, CurveRemedies } from '../market/CurveRemedies.tsx';
import { MissingDataSync } from '../market/SyncButton.tsx';
import { HAIRLINE } from '../theme.ts';
import { setValuationDate, useValuationDate } from '../valuation-date.ts';
import { ContractsTab } from './ContractsTab.tsx';
import { ExposureTab } from './ExposureTab.tsx';
import type { Book } from './rows.tsx';
import { UpcomingTab } from './UpcomingTab.tsx';

const ShiftTab = lazy(() => import('./ShiftTab.tsx'));

type TabName = 'contracts' | 'exposure' | 'upcoming' | 'shift';

const MOST_LACKS_SHOWN = 2;

/** The book of forwards at market. */
export default function ForwardsScreen(): ReactNode {
  const date = useValuationDate();
  const day = { date, curvesSince: useCurvesSince(date) };
  const [tab, setTab] = useKept<TabName>('tab', () => 'contracts');
  const [days, setDays] = useKept('days', () => 7);
  const { data: book, error, isStale } = useQuery('forwards.mark', { ...day, days });
  return (
    <>
      <ScreenHeader title="Termos" badges={<AcceptedCurves date={date} />}>
        <DateStepper date={date} onChange={setValuationDate} />
      </ScreenHeader>
      <FailureAlert failure={error} />
      {!book && !error && <Placeholder title="Marcando os termos…" />}
      {book?.forwards.length === 0 && (
        <Placeholder title="Nenhum termo em aberto nessa data">
          <span>Cadastre um em Novo contrato, ou salve uma cotação da Antecipação.</span>
          <Button href="#/antecipacao">Cotar um termo</Button>
        </Placeholder>
      )}
      {book && book.forwards.length > 0 && (
        <Refreshing isStale={isStale}>
          <Totals book={book} />
          <Lacks forwards={book.forwards} date={date} />
          <Tabs
            value={tab}
            onChange={(_event, name: TabName) => setTab(name)}
            sx={{ flex: 'none', px: 0.25, borderBottom: HAIRLINE }}
          >
            <Tab value="contracts" label="Contratos" />
            <Tab value="exposure" label="Exposição" />
            <Tab value="upcoming" label={`Próximos dias (${book.upcoming.length})`} />
            <Tab value="shift" label="Choque de câmbio" />
          </Tabs>
          <Stack role="tabpanel" sx={{ flex: 1, minHeight: 0 }}>
            <Suspense>
              {tab === 'contracts' && <ContractsTab book={book} day={day} />}
              {tab === 'exposure' && <ExposureTab book={book} />}
              {tab === 'upcoming' && <UpcomingTab book={book} days={days} onDays={setDays} />}
              {tab === 'shift' && <ShiftTab book={book} day={day} />}
            </Suspense>
          </Stack>
        </Refreshing>
      )}
    </>
  );
}

const MOST_ASSETS_SHOWN = 4;

function Totals({ book: { forwards, totals, exposures } }: { book: Book }): ReactNode {
  const unmarked = forwards.filter(({ error }) => error).length;
  const caveat = caveatIn(forwards.flatMap(({ warnings }) => warnings));
  const money = (value = '0'): ReactNode =>
    unmarked === forwards.length ? '—' : <Num value={value}>{formatMoney(value)}</Num>;
  const scope = unmarked > 0 ? `, sem ${formatCount(unmarked, 'contrato', 'contratos')}` : '';
  return (
    <Stats>
      <Stat label={`Valor de mercado${scope}`} isHeadline>
        {money(totals.marketValue)}
        {caveat && <CaveatMark text={caveat} />}
      </Stat>
      {exposures.currency
        .filter(({ isCommodity }) => !isCommodity)
        .slice(0, MOST_ASSETS_SHOWN)
        .map(({ asset, net }) => (
          <Stat key={asset} label={`Líquido em ${asset}`}>
            <Num value={net}>{formatMoney(net, asset)}</Num>
          </Stat>
        ))}
      <Stat label={describeValue('preSensitivity').label}>{money(totals.preSensitivity)}</Stat>
      <Stat label="Em aberto">{formatCount(forwards.length, 'contrato', 'contratos')}</Stat>
    </Stats>
  );
}

/** The market data that the most contracts lack, each with its way out. Every row has its own reason too. */
function Lacks({ forwards, date }: { forwards: MarkedForward[]; date: IsoDate }): ReactNode {
  const errors = forwards.flatMap(({ error }) => (error?.missing ? [error] : []));
  // One fetch brings the pré and the dollar, so the two make one group.
  const groups = [
    ...Map.groupBy(errors, ({ field, missing }) =>
      isMissingCurve(missing) && !missing.pasted ? 'B3' : field,
    ).values(),
  ].sort((a, b) => b.length - a.length);
  return groups.slice(0, MOST_LACKS_SHOWN).map(
    ([first, ...others]) =>
      first?.missing && (
        <Alert key={first.field} severity="warning" sx={{ mx: 2, mb: 1, flex: 'none' }}>
          {formatCount(others.length + 1, 'contrato fica', 'contratos ficam')} sem valor. {first.message}
          {isMissingCurve(first.missing) ? (
            <CurveRemedies missing={first.missing} date={date} />
          ) : (
            <Stack direction="row" sx={{ my: 0.5 }}>
              <MissingDataSync missing={[first.missing]} />
            </Stack>
          )}
        </Alert>
      ),
  );
}
