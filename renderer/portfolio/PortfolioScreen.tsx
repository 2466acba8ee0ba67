import { Box, Button, Stack, Typography } from '@mui/material';
import { lazy, type ReactNode, Suspense, useMemo, useState } from 'react';
import { addDays } from '../../core/calendar/dates.ts';
import { formatCount, formatDate } from '../../core/locale/format.ts';
import { portfolioOf } from '../../core/portfolio/rows.ts';
import { useQuery } from '../api.ts';
import { DateStepper } from '../components/DateStepper.tsx';
import { Placeholder, ScreenHeader } from '../components/Layout.tsx';
import { Unfinished } from '../components/Unfinished.tsx';
import { useLingering } from '../components/use-lingering.ts';
import { CatalogueMatches, codeToOpen } from '../debenture/CatalogueMatches.tsx';
import { Lacks } from '../market/Freshness.tsx';
import { SyncOffer } from '../market/SyncButton.tsx';
import { contractRoute, debentureRoute, navigate } from '../navigation.ts';
import { setValuationDate, useValuationDate } from '../valuation-date.ts';
import { Choice } from './Choice.tsx';
import { Examples } from './Examples.tsx';
import { LoadingState } from './LoadingState.tsx';
import { PositionsView } from './PositionsView.tsx';
import { found } from './search.ts';
import { SearchBox } from './SearchBox.tsx';
import { Summary } from './Summary.tsx';
import { Toolbar } from './Toolbar.tsx';
import { TotalsView } from './TotalsView.tsx';
import { usePositions } from './use-portfolio.ts';
import { firstDayOf, PERIODS, setView, useView } from './view-state.ts';

const CashView = lazy(() => import('./CashView.tsx'));

function Welcome(): ReactNode {
  return (
    <Box sx={{ p: 3, overflowY: 'auto' }}>
      <Typography variant="h2" sx={{ fontSize: 18 }}>
        O número oficial até a última casa, com cada passo à vista
      </Typography>
      <Typography color="textSecondary" sx={{ mt: 0.75, mb: 2.5 }}>
        A carteira está vazia. Digite acima o código de uma debênture, solte aqui uma planilha ou um arquivo
        da ANBIMA, da B3 ou do SND, ou comece por um exemplo.
      </Typography>
      <Examples />
    </Box>
  );
}

export function PortfolioScreen(): ReactNode {
  const date = useValuationDate();
  const state = useView();
  const { view } = state;
  const [search, setSearch] = useState('');
  const from = firstDayOf(state, date);
  const period = state.period === 'since' ? `Desde ${formatDate(from)}` : PERIODS[state.period];
  // A first day that the user chose is in the period's name already.
  const opening = state.period === 'since' ? undefined : addDays(from, -1);
  const loaded = usePositions(date, from);
  const { rows: all } = loaded;
  const isDimmed = useLingering(loaded.isStale);
  const names = useMemo(() => [...new Set(all?.map(portfolioOf))].sort((a, b) => a.localeCompare(b)), [all]);
  // The portfolio that was chosen may have lost its last contract since.
  const portfolio = names.includes(state.portfolio) ? state.portfolio : '';
  const positions = useMemo(() => found(all ?? [], portfolio, search), [all, portfolio, search]);
  // The top of the plain list is the same whatever the other pages have, so it is shown while they are valued.
  const isPlain =
    view === 'positions' && !state.grouping && !state.showsWarnings && !state.portfolio && !search;
  const firstRows = !all && isPlain ? loaded.firstRows : undefined;
  const top = useMemo(() => firstRows?.filter(({ forward }) => !forward), [firstRows]);
  const isPartial = loaded.isPartial === true || top !== undefined;
  const isEmpty = all?.length === 0;

  const catalogued = useQuery('debenture.search', search.trim() ? { text: search } : undefined);
  const matches = catalogued.data;
  function openFound(): void {
    const held = positions.filter(({ code }) => code.toUpperCase() === search.trim().toUpperCase());
    const [only, other] = held.length > 0 ? held : search.trim() && !matches?.found ? positions : [];
    const code = codeToOpen(search, catalogued.isStale ? undefined : matches);
    if (only && !other) navigate(contractRoute(only.id));
    else if (code && !only) navigate(debentureRoute(code));
  }

  function table(): ReactNode {
    if (view === 'cash') return <CashView date={date} positions={positions} />;
    if (isPartial && view !== 'positions') return <Placeholder title="Calculando…" />;
    if (view === 'totals') return <TotalsView positions={positions} />;
    return <PositionsView view={view} positions={top ?? positions} period={period} />;
  }
  const badges = (
    <>
      <SearchBox text={search} onChange={setSearch} onEnter={openFound} />
      {all && !isEmpty && (
        <Typography color="textSecondary" variant="body2" noWrap>
          {formatCount(positions.length, 'contrato', 'contratos')}
        </Typography>
      )}
    </>
  );
  return (
    <>
      <ScreenHeader title="Carteira" badges={badges}>
        {names.length > 1 && (
          <Choice
            label="Carteira"
            value={portfolio}
            options={{ '': 'Todas as carteiras', ...Object.fromEntries(names.map((name) => [name, name])) }}
            onChange={(chosen) => setView({ portfolio: chosen })}
          />
        )}
        {!isEmpty && <DateStepper date={date} onChange={setValuationDate} />}
        <Button variant="contained" href="#/novo">
          Novo contrato
        </Button>
      </ScreenHeader>
      {all && <SyncOffer />}
      {all?.some(({ refusal }) => refusal?.series) && <Lacks date={date} />}
      <LoadingState {...loaded} />
      {matches && (matches.found > 0 || positions.length === 0) && (
        <CatalogueMatches text={search} matches={matches} isAlone={positions.length === 0} />
      )}
      {isEmpty && !matches?.found && <Welcome />}
      {all && all.length > 0 && positions.length === 0 && !matches?.found && (
        <Placeholder title="Nenhum contrato com essas palavras" />
      )}
      {(top ?? positions).length > 0 && (
        <Unfinished when={isPartial || loaded.isStale}>
          <Stack inert={!all} sx={{ flex: 1, minHeight: 0, opacity: all && isDimmed ? 0.4 : 1 }}>
            <div inert={isDimmed}>
              <Summary positions={positions} period={period} opening={opening} isPartial={isPartial} />
            </div>
            <Toolbar positions={positions} date={date} from={from} />
            <Stack role="tabpanel" inert={isDimmed} sx={{ flex: 1, minHeight: 0 }}>
              <Suspense>{table()}</Suspense>
            </Stack>
          </Stack>
        </Unfinished>
      )}
    </>
  );
}
