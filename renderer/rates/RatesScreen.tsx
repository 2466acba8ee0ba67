import { Tab, Tabs } from '@mui/material';
import type { ReactNode } from 'react';
import type { StudyName } from '../../core/rates/tables.ts';
import { ScreenHeader } from '../components/Layout.tsx';
import { ImportButton } from '../market/ImportButton.tsx';
import { STUDIES } from './studies.ts';
import { useStudies } from './study-state.ts';
import { StudyPanel } from './StudyPanel.tsx';

export default function RatesScreen(): ReactNode {
  const current = useStudies((state) => state.current);
  const tabs = (
    <Tabs
      value={current}
      onChange={(_event, study: StudyName) => useStudies.setState({ current: study })}
      aria-label="Estudo"
      sx={{ ml: 2 }}
    >
      {Object.entries(STUDIES).map(([study, { label }]) => (
        <Tab key={study} value={study} label={label} />
      ))}
    </Tabs>
  );
  return (
    <>
      <ScreenHeader title="Curvas e taxas" badges={tabs}>
        <ImportButton />
      </ScreenHeader>
      <StudyPanel key={current} study={current} />
    </>
  );
}
