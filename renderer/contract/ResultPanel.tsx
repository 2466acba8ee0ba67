import { Alert, Tab, Tabs } from '@mui/material';
import { lazy, memo, type ReactNode, Suspense, useState } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import type { Request } from '../../core/engine/request.ts';
import type { Answer } from '../../core/engine/result.ts';
import { familyOf, isUnder } from '../../core/products/catalogue.ts';
import type { Example, Printed } from '../../resources/example.ts';
import { type Failure, useQuery } from '../api.ts';
import { ProofExport } from '../components/ExportMenu.tsx';
import { useLingering } from '../components/use-lingering.ts';
import type { DraftProblem } from '../forms/draft.ts';
import { Incomplete } from '../forms/Incomplete.tsx';
import { Memory } from '../memory/Memory.tsx';
import { EventsTab } from '../result/EventsTab.tsx';
import { Obstacle, type Remedies } from '../result/Obstacle.tsx';
import { termsOf } from '../result/terms.ts';
import { ValueStats, Warnings } from '../result/ValueStats.tsx';
import { HAIRLINE } from '../theme.ts';
import { ComparisonTab } from './ComparisonTab.tsx';
import { EventNotice } from './EventNotice.tsx';

const PriceTab = lazy(() => import('../anbima/PriceTab.tsx'));
const CheckTab = lazy(() => import('../check/CheckTab.tsx'));
const EvolutionTab = lazy(() => import('./EvolutionTab.tsx'));

interface Props extends Remedies {
  name: string;
  /** The tab that the user chose. One that the contract does not have gives way to the memory. */
  tab: TabName;
  onTab: (tab: TabName) => void;
  /** Without it, every tab that applies is offered. */
  onlyTabs?: TabName[];
  /** Absent while the form has problems of its own. */
  request?: Request;
  answer?: Answer;
  failure?: Failure;
  isStale: boolean;
  draftProblems: DraftProblem[];
  printed?: Printed;
  /** The rate that the price starts at: an example's, or the one that the portfolio uses. */
  asked?: Example['asked'];
  /** The quantity to price, where that is one purchase and not the whole position. */
  pricedQuantity?: number;
  onDate: (date: IsoDate) => void;
  onSwitchBase?: () => void;
}

const TAB_LABELS = {
  memory: 'Memória',
  events: 'Eventos',
  evolution: 'Evolução',
  check: 'Conferir',
  comparison: 'RTA × CETIP21',
  price: 'Preço ANBIMA',
};

/** This is longer than the time between two keys, so that a question that can wait does not slow the typing. */
const TYPING_PAUSE_MS = 400;

// These are drawn at every key press, so they are plain elements.
const TAB_BAR = {
  display: 'flex',
  flex: 'none',
  justifyContent: 'space-between',
  paddingRight: 8,
  borderBottom: HAIRLINE,
};
const TAB_PANEL = {
  display: 'flex',
  flexDirection: 'column',
  flex: 1,
  minHeight: 0,
  overflowY: 'auto',
} as const;

export type TabName = keyof typeof TAB_LABELS;

/** Tabs measure the page each time they are drawn, so they take plain values and a key press passes them by. */
const ResultTabs = memo(function ResultTabs({
  tab,
  names,
  onChange,
}: {
  tab: TabName;
  names: string;
  onChange: (tab: TabName) => void;
}): ReactNode {
  return (
    <Tabs
      value={tab}
      onChange={(_event, one: TabName) => onChange(one)}
      variant="scrollable"
      scrollButtons={false}
      sx={{ px: 0.25 }}
    >
      {(names.split(',') as TabName[]).map((one) => (
        <Tab key={one} value={one} label={TAB_LABELS[one]} />
      ))}
    </Tabs>
  );
});

/** The same terms under the other registry's arithmetic. */
function underOtherRulebook(request: Request): Request | undefined {
  if (request.rulebook === 'termo' || request.rulebook === 'anbima') return undefined;
  return { ...request, rulebook: request.rulebook === 'rta' ? 'cetip21' : 'rta' };
}

export function ResultPanel({
  name,
  tab: chosen,
  onTab: setChosen,
  onlyTabs,
  request,
  answer,
  failure,
  isStale,
  draftProblems,
  printed,
  asked,
  pricedQuantity,
  onSwitchBase,
  ...remedies
}: Props): ReactNode {
  // The request that the answer is for. While a newer one is on its way, the memory is not drawn again.
  const [answered, setAnswered] = useState(request);
  if (!isStale && answered !== request) setAnswered(request);
  const isDimmed = useLingering(isStale);
  const other = request && underOtherRulebook(request);
  // At maturity the RTA still shows the value, and CETIP21 has paid it.
  const isComparable =
    useQuery('contract.validate', other && { terms: termsOf(other) }, TYPING_PAUSE_MS).data !== undefined &&
    request?.date !== request?.instrument.maturityDate;
  if (!request) return <Incomplete problems={draftProblems} />;

  // A date or a missing rate stops one day's value. The agenda and the evolution still have what to show.
  const hasValidTerms = answer !== undefined || failure?.field === 'date' || failure?.missing !== undefined;
  // A federal bond has no value without a rate, so all that there is to show is in the price's tab.
  const isFederal = familyOf(request.instrument.product) === 'federal';
  const tabs = Object.entries({
    memory: !isFederal,
    events: !isFederal || ('holding' in request && request.holding !== undefined),
    // A currency forward has no value of its own between its events.
    evolution: !isFederal && !('baseCurrency' in request.instrument),
    check: !isFederal,
    // Asked for from the form, it opens even if only to say why the other registry refuses these terms.
    comparison: isComparable || (chosen === 'comparison' && isUnder(request.instrument.product, 'rta')),
    price: isUnder(request.instrument.product, 'anbima'),
  }).flatMap(([one, applies]) => (applies && (onlyTabs?.includes(one as TabName) ?? true) ? one : []));
  const usual = isFederal ? 'price' : 'memory';
  const tab = tabs.includes(chosen) ? chosen : usual;
  const headline = isFederal ? undefined : answer;
  return (
    <>
      <div aria-live="polite" aria-busy={isStale} style={{ flex: 'none', opacity: isDimmed ? 0.4 : 1 }}>
        {headline && <ValueStats values={headline.values} />}
        {failure && !(isFederal && hasValidTerms) && (
          <Obstacle failure={failure} request={request} {...remedies} />
        )}
        {headline && tabs.includes('events') && (
          <EventNotice request={request} onOpen={() => setChosen('events')} />
        )}
        {headline && <Warnings {...headline} onSwitchBase={onSwitchBase} />}
        {printed && (
          <Alert severity="info" sx={{ mx: 2, mb: 1 }}>
            {printed.source}: {printed.text}
          </Alert>
        )}
      </div>
      {hasValidTerms && (
        <>
          <div style={TAB_BAR}>
            <ResultTabs tab={tab} names={tabs.join()} onChange={setChosen} />
            {answer && tab === 'memory' && <ProofExport name={name} request={request} />}
          </div>
          <div role="tabpanel" style={TAB_PANEL}>
            <Suspense>
              {tab === 'memory' && answer?.steps && <Memory steps={answer.steps} request={answered} />}
              {tab === 'price' && (
                <PriceTab
                  key={asked?.rate}
                  name={name}
                  request={request}
                  initial={asked}
                  pricedQuantity={pricedQuantity}
                  {...remedies}
                />
              )}
              {tab === 'check' && answer && (
                <CheckTab name={name} request={request} answer={answer} keptAs="claim" />
              )}
              {tab === 'events' && <EventsTab name={name} request={request} {...remedies} />}
              {tab === 'evolution' && <EvolutionTab name={name} request={request} onDate={remedies.onDate} />}
              {tab === 'comparison' && other && answer && <ComparisonTab left={request} right={other} />}
            </Suspense>
          </div>
        </>
      )}
    </>
  );
}
