import FederalIcon from '@mui/icons-material/AccountBalanceOutlined';
import AnticipationIcon from '@mui/icons-material/FastForwardOutlined';
import AddIcon from '@mui/icons-material/NoteAddOutlined';
import BackupsIcon from '@mui/icons-material/SettingsBackupRestoreOutlined';
import CalendarIcon from '@mui/icons-material/CalendarMonthOutlined';
import CheckIcon from '@mui/icons-material/FactCheckOutlined';
import CurvesIcon from '@mui/icons-material/SsidChartOutlined';
import DarkIcon from '@mui/icons-material/DarkModeOutlined';
import ExamplesIcon from '@mui/icons-material/MenuBookOutlined';
import ForwardsIcon from '@mui/icons-material/CurrencyExchangeOutlined';
import InferIcon from '@mui/icons-material/TroubleshootOutlined';
import LightIcon from '@mui/icons-material/LightModeOutlined';
import MarketIcon from '@mui/icons-material/ShowChart';
import PortfolioIcon from '@mui/icons-material/WorkOutlineOutlined';
import { Box, ListItemButton, Stack, Typography, useColorScheme } from '@mui/material';
import type { ReactNode } from 'react';
import { SCREENS } from '../../electron/bridge.ts';
import { UnsavedList } from '../contract/UnsavedList.tsx';
import { HAIRLINE } from '../theme.ts';
import icon from '../../resources/icon.svg';

const ICONS: Record<(typeof SCREENS)[number]['route'], ReactNode> = {
  '/': <PortfolioIcon />,
  '/novo': <AddIcon />,
  '/antecipacao': <AnticipationIcon />,
  '/termos': <ForwardsIcon />,
  '/titulos': <FederalIcon />,
  '/conferencia': <CheckIcon />,
  '/descobrir': <InferIcon />,
  '/curvas': <CurvesIcon />,
  '/mercado': <MarketIcon />,
  '/calendario': <CalendarIcon />,
  '/exemplos': <ExamplesIcon />,
  '/copias': <BackupsIcon />,
};

const ITEM = {
  gap: 1,
  flex: 'none',
  whiteSpace: 'nowrap',
  px: 1.25,
  py: 0.875,
  borderRadius: 1,
  fontSize: 13,
  color: 'text.secondary',
  '&.Mui-selected': { color: 'primary.main', fontWeight: 600 },
};

export function Sidebar({ route }: { route: string }): ReactNode {
  const { colorScheme, setMode } = useColorScheme();
  const isDark = colorScheme === 'dark';
  const current = SCREENS.findLast((screen) => route.startsWith(screen.route));
  return (
    <Stack
      component="nav"
      aria-label="Telas"
      sx={{ width: 188, flex: 'none', p: 1, gap: 0.25, borderRight: HAIRLINE }}
    >
      <Stack direction="row" sx={{ alignItems: 'center', gap: 1, px: 1, pt: 1, pb: 2 }}>
        <img src={icon} alt="" width={24} height={24} />
        <Typography sx={{ fontSize: 16, fontWeight: 650, letterSpacing: -0.2 }}>Aferir</Typography>
      </Stack>
      {SCREENS.map((screen) => (
        <ListItemButton
          key={screen.route}
          href={`#${screen.route}`}
          selected={screen === current}
          aria-current={screen === current ? 'page' : undefined}
          sx={ITEM}
        >
          {ICONS[screen.route]}
          {screen.label}
        </ListItemButton>
      ))}
      <Box sx={{ flex: 1 }} />
      <UnsavedList />
      <ListItemButton onClick={() => setMode(isDark ? 'light' : 'dark')} sx={ITEM}>
        {isDark ? <LightIcon /> : <DarkIcon />}
        {isDark ? 'Tema claro' : 'Tema escuro'}
      </ListItemButton>
    </Stack>
  );
}
