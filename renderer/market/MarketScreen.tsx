import { Button, List, ListItemButton, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { formatDate } from '../../core/locale/format.ts';
import { describeSeries, KNOWN_SERIES } from '../../core/market/series.ts';
import { call, useQuery } from '../api.ts';
import { FailureAlert, ScreenHeader, Split } from '../components/Layout.tsx';
import { FormDialog } from '../forms/FormDialog.tsx';
import type { Section } from '../forms/spec.ts';
import { SeriesPanel } from './SeriesPanel.tsx';

const NEW_SERIES: Section[] = [
  {
    title: '',
    fields: [
      {
        kind: 'text',
        path: 'series',
        label: 'Nome',
        isWide: true,
        hint: 'Como MILHO, ou ptax-gbp para a PTAX de outra moeda.',
      },
    ],
  },
];

export default function MarketScreen(): ReactNode {
  const { data: stored = [], error } = useQuery('series.list', {});
  const [selected, setSelected] = useState('di');
  const [isNaming, setNaming] = useState(false);
  const ids = new Set([...KNOWN_SERIES.map(({ id }) => id), ...stored.map(({ id }) => id), selected]);
  const coverageOf = (id: string): (typeof stored)[number] | undefined =>
    stored.find((series) => series.id === id);

  const list = (
    <List component="div" role="group" aria-label="Séries" sx={{ p: 1 }}>
      {[...ids].map((id) => {
        const coverage = coverageOf(id);
        return (
          <ListItemButton
            key={id}
            selected={id === selected}
            onClick={() => setSelected(id)}
            sx={{ display: 'block', px: 1.25, borderRadius: 1 }}
          >
            <Typography noWrap sx={{ fontWeight: 550 }}>
              {describeSeries(id).name}
            </Typography>
            <Typography variant="caption" color="textSecondary">
              {coverage ? `${formatDate(coverage.first)} a ${formatDate(coverage.last)}` : 'Sem dados'}
            </Typography>
          </ListItemButton>
        );
      })}
    </List>
  );
  return (
    <>
      <ScreenHeader title="Dados de mercado">
        <Button onClick={() => setNaming(true)}>Nova série…</Button>
      </ScreenHeader>
      <FailureAlert failure={error} />
      <Split side={list} width={220}>
        <SeriesPanel key={selected} id={selected} coverage={coverageOf(selected)} />
      </Split>
      {isNaming && (
        <FormDialog
          title="Nova série"
          sections={NEW_SERIES}
          onSubmit={async (value) => {
            const series = (value as { series: string }).series.trim();
            // Reading it is how the backend is asked whether the name will do.
            const reply = await call('series.read', { series });
            if ('data' in reply) setSelected(series);
            return reply;
          }}
          onClose={() => setNaming(false)}
        />
      )}
    </>
  );
}
