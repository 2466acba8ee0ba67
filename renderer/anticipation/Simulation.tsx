import { Box, Button, Stack, Tab, Tabs } from '@mui/material';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { ProofExport } from '../components/ExportMenu.tsx';
import { Placeholder } from '../components/Layout.tsx';
import { Incomplete } from '../forms/Incomplete.tsx';
import type { OnChange } from '../forms/inputs.tsx';
import { Memory } from '../memory/Memory.tsx';
import { Warnings } from '../result/ValueStats.tsx';
import { HAIRLINE } from '../theme.ts';
import { confirmationOf } from './confirmation.ts';
import { ConfirmationView, SummaryButtons } from './ConfirmationView.tsx';
import { updateDesk, useDesks } from './desk-state.ts';
import { GridTab } from './GridTab.tsx';
import { historyOf, HistoryTab, type SavedForward } from './HistoryTab.tsx';
import { Outcome, QuoteObstacle } from './Outcome.tsx';
import { RecordButton } from './RecordButton.tsx';
import { SaveButton } from './SaveButton.tsx';
import { ScenariosTab } from './ScenariosTab.tsx';
import { FLOW_ROWS, PARCEL } from './sections.ts';
import type { Quoting, Ready } from './use-quote.ts';

const CheckTab = lazy(() => import('../check/CheckTab.tsx'));
const CurvesTab = lazy(() => import('./CurvesTab.tsx'));
const PayoffTab = lazy(() => import('./PayoffTab.tsx'));

const PORTION_PATHS = ['anticipation.notional', 'anticipation.quantity', 'anticipation.percent', PARCEL];

const ACTIONS = { flexWrap: 'wrap', gap: 1, px: 2, pb: 1 };

type TabName = 'memory' | 'curves' | 'grid' | 'payoff' | 'scenarios' | 'check' | 'history' | 'confirmation';

interface Props {
  deskKey: string;
  saved?: SavedForward;
  date: IsoDate;
  quoting: Quoting;
  onChange: OnChange;
  onSaved: (id: number) => void;
}

const OF_A_QUOTE: TabName[] = ['memory', 'grid', 'payoff', 'check'];

export function Simulation({ deskKey, saved, date, quoting, onChange, onSaved }: Props): ReactNode {
  const { terms, offers, request, failure, isStale, draftProblems } = quoting;
  const { recorded, isDone } = useDesks((desks) => desks[deskKey]) ?? {};
  // An antecipação that was undone has no confirmation any more.
  const isInHistory = saved && recorded && JSON.stringify(historyOf(saved)) === recorded.history;
  const confirmation = isInHistory ? recorded.confirmation : undefined;
  // Right after recording, the confirmation takes the place of the next quote, so that a second press records nothing.
  const done = isDone && recorded?.date === date ? confirmation : undefined;
  const ready = done ? undefined : quoting.ready;

  const [chosen, setTab] = useState<TabName>('memory');
  const isGone = (chosen === 'history' && !saved) || (chosen === 'confirmation' && (!confirmation || done));
  const tab = isGone ? 'memory' : chosen;
  const title = saved ? `Antecipação de ${saved.name}` : 'Antecipação';
  const onUnderlying = saved ? undefined : (series: string) => onChange('instrument.underlying', series);

  function onRecorded(quote: Ready, contract: SavedForward): void {
    for (const path of PORTION_PATHS) onChange(path, '');
    onChange(FLOW_ROWS, []);
    const history = JSON.stringify(historyOf(contract));
    updateDesk(deskKey, () => ({
      isDone: true,
      recorded: { date, history, confirmation: confirmationOf(quote, contract, true) },
    }));
    setTab('history');
  }
  function keepScenario({ agreed }: Ready): void {
    if (isStale) return;
    updateDesk(deskKey, ({ scenarios = [] }) => ({ scenarios: [...scenarios, agreed] }));
    setTab('scenarios');
  }

  return (
    <>
      <Box
        aria-live="polite"
        aria-busy={isStale}
        sx={{ flex: 'none', minHeight: 116, display: 'flex', flexDirection: 'column' }}
      >
        {done && (
          <>
            <ConfirmationView confirmation={done} />
            <Stack direction="row" sx={ACTIONS}>
              <SummaryButtons confirmation={done} />
              <Button onClick={() => updateDesk(deskKey, () => ({ isDone: false }))}>Nova cotação</Button>
            </Stack>
          </>
        )}
        {!done && !request && <Incomplete problems={draftProblems} />}
        {!done && request && failure && (
          <QuoteObstacle
            failure={failure}
            request={request}
            hasPrice={offers?.legs.some(({ market }) => market.parity) ?? true}
            onUnderlying={onUnderlying}
          />
        )}
        {ready && (
          <>
            <Outcome
              {...ready}
              atCurve={offers?.legs.length === 1 ? offers.legs[0]?.market.parity?.value : undefined}
            />
            <Stack direction="row" sx={ACTIONS}>
              {saved ? (
                <RecordButton
                  contract={saved}
                  request={ready.agreed}
                  answer={ready.answer}
                  isStale={isStale}
                  onRecorded={(contract) => onRecorded(ready, contract)}
                />
              ) : (
                terms && <SaveButton terms={terms} onSaved={onSaved} />
              )}
              <SummaryButtons confirmation={isStale ? undefined : confirmationOf(ready, saved, false)} />
              <Button variant="outlined" aria-disabled={isStale} onClick={() => keepScenario(ready)}>
                Guardar cenário
              </Button>
              <ProofExport name={title} request={ready.request} />
            </Stack>
            <Warnings {...ready.answer} />
          </>
        )}
      </Box>
      <Tabs
        value={tab}
        onChange={(_event, name: TabName) => setTab(name)}
        sx={{ flex: 'none', px: 0.25, borderBottom: HAIRLINE }}
      >
        <Tab value="memory" label="Memória" />
        <Tab value="curves" label="Curvas" />
        <Tab value="grid" label="Grade" />
        <Tab value="payoff" label="Gráfico" />
        <Tab value="scenarios" label="Cenários" />
        <Tab value="check" label="Conferir" />
        {saved && <Tab value="history" label={`Histórico (${historyOf(saved).length})`} />}
        {confirmation && !done && <Tab value="confirmation" label="Confirmação" />}
      </Tabs>
      <Stack role="tabpanel" sx={{ flex: 1, minHeight: 0, overflowY: 'auto' }}>
        {done && OF_A_QUOTE.includes(tab) && (
          <Placeholder title="A antecipação foi registrada">
            Clique em Nova cotação para simular o saldo.
          </Placeholder>
        )}
        <Suspense>
          {tab === 'memory' && ready?.answer.steps && <Memory steps={ready.answer.steps} />}
          {tab === 'curves' && terms && (
            <CurvesTab terms={terms} date={date} legs={offers?.legs ?? []} onUnderlying={onUnderlying} />
          )}
          {tab === 'grid' && ready && <GridTab request={ready.agreed} />}
          {tab === 'payoff' && ready && <PayoffTab request={ready.agreed} />}
          {tab === 'scenarios' && <ScenariosTab deskKey={deskKey} current={ready?.agreed} />}
          {tab === 'check' && ready && (
            <CheckTab
              name={title}
              request={ready.request}
              answer={ready.answer}
              keptAs={`claim ${deskKey}`}
            />
          )}
          {tab === 'history' && saved && <HistoryTab contract={saved} date={date} />}
          {tab === 'confirmation' && confirmation && (
            <>
              <ConfirmationView confirmation={confirmation} />
              <Stack direction="row" sx={ACTIONS}>
                <SummaryButtons confirmation={confirmation} />
              </Stack>
            </>
          )}
        </Suspense>
      </Stack>
    </>
  );
}
