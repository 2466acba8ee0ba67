import { Box } from '@mui/material';
import { lazy, type ReactNode, Suspense } from 'react';
import { EXAMPLES } from '../../resources/examples.ts';
import { DamageAlert } from '../backups/DamageAlert.tsx';
import { ErrorBoundary } from '../components/ErrorBoundary.tsx';
import { Notices } from '../components/Notices.tsx';
import { useFocusOnArrival } from '../components/use-focus-on-arrival.ts';
import { MarketDialogs } from '../market/MarketDialogs.tsx';
import { useRoute } from '../navigation.ts';
import { PortfolioScreen } from '../portfolio/PortfolioScreen.tsx';
import { ArrivalList } from './ArrivalList.tsx';
import { Sidebar } from './Sidebar.tsx';

const ContractScreen = lazy(() => import('../contract/ContractScreen.tsx'));
const DebentureScreen = lazy(() => import('../debenture/DebentureScreen.tsx'));
const ExamplesScreen = lazy(() => import('../portfolio/ExamplesScreen.tsx'));
const AnticipationScreen = lazy(() => import('../anticipation/AnticipationScreen.tsx'));
const ForwardsScreen = lazy(() => import('../forwards/ForwardsScreen.tsx'));
const FederalScreen = lazy(() => import('../anbima/FederalScreen.tsx'));
const BookScreen = lazy(() => import('../check/BookScreen.tsx'));
const InferScreen = lazy(() => import('../infer/InferScreen.tsx'));
const RatesScreen = lazy(() => import('../rates/RatesScreen.tsx'));
const MarketScreen = lazy(() => import('../market/MarketScreen.tsx'));
const CalendarScreen = lazy(() => import('../calendar/CalendarScreen.tsx'));
const BackupsScreen = lazy(() => import('../backups/BackupsScreen.tsx'));

function screenAt(route: string): ReactNode {
  const [, screen, parameter] = route.split('/');
  switch (screen) {
    case 'novo':
      return <ContractScreen route={route} />;
    case 'contrato':
      return <ContractScreen route={route} id={Number(parameter)} />;
    case 'exemplos': {
      const example = EXAMPLES.find(({ id }) => id === parameter);
      if (!example) return <ExamplesScreen />;
      const { rulebook, instrument } = example.contract.terms;
      return rulebook === 'anbima' && !('issueDate' in instrument) ? (
        <FederalScreen example={example} />
      ) : (
        <ContractScreen route={route} example={example} />
      );
    }
    case 'papel':
      return <DebentureScreen code={decodeURIComponent(parameter ?? '')} />;
    case 'titulos':
      return <FederalScreen />;
    case 'antecipacao':
      return <AnticipationScreen id={parameter ? Number(parameter) : undefined} />;
    case 'termos':
      return <ForwardsScreen />;
    case 'conferencia':
      return <BookScreen />;
    case 'descobrir':
      return <InferScreen />;
    case 'curvas':
      return <RatesScreen />;
    case 'mercado':
      return <MarketScreen />;
    case 'calendario':
      return <CalendarScreen />;
    case 'copias':
      return <BackupsScreen />;
    default:
      return <PortfolioScreen />;
  }
}

export function App(): ReactNode {
  const route = useRoute();
  const main = useFocusOnArrival(route);
  return (
    <Box sx={{ display: 'flex', height: '100vh', minWidth: 1080 }}>
      <Sidebar route={route} />
      <Box
        component="main"
        ref={main}
        tabIndex={-1}
        style={{ outline: 0 }}
        sx={{ flex: 1, minWidth: 0, display: 'flex', flexDirection: 'column', bgcolor: 'background.paper' }}
      >
        <DamageAlert />
        <ArrivalList />
        <ErrorBoundary key={route}>
          <Suspense>{screenAt(route)}</Suspense>
        </ErrorBoundary>
      </Box>
      <MarketDialogs />
      <Notices />
    </Box>
  );
}
