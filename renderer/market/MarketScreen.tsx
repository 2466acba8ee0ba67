import { Button, Divider, List, ListItemButton, Stack, Typography } from '@mui/material';
import { type ReactNode, useEffect, useState } from 'react';
import { formatDate } from '../../core/locale/format.ts';
import { DEBENTURE_TERMS, describeSeries, DI_CURVE, KNOWN_SERIES } from '../../core/market/series.ts';
import { SOURCE_IDS, SOURCES } from '../../electron/backend/base/publishers.ts';
import { call, change, useQuery } from '../api.ts';
import { FailureAlert, ScreenHeader, Split } from '../components/Layout.tsx';
import { FormDialog } from '../forms/FormDialog.tsx';
import type { Field, Section } from '../forms/spec.ts';
import { today } from '../valuation-date.ts';
import { CataloguePanel, describeCatalogue } from './CataloguePanel.tsx';
import { CurvePanel } from './CurvePanel.tsx';
import { Lacks, TableStates } from './Freshness.tsx';
import { HistoryPanel } from './HistoryPanel.tsx';
import { offerFile } from './importing.ts';
import { describeDelay, SeriesPanel } from './SeriesPanel.tsx';
import { SyncButton } from './SyncButton.tsx';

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

const YES_OR_NO = [
  { value: true, label: 'Sim' },
  { value: false, label: 'Não' },
];

const SETTINGS: Section[] = [
  {
    title: '',
    fields: [
      {
        kind: 'choice',
        path: 'syncAtStart',
        label: 'Sincronizar ao abrir',
        isWide: true,
        options: YES_OR_NO,
      },
    ],
  },
  {
    title: 'Fontes',
    fields: SOURCE_IDS.flatMap((id): Field[] => [
      { kind: 'text', path: `${id}Address`, label: SOURCES[id].name },
      { kind: 'choice', path: `${id}Enabled`, label: `Usar ${SOURCES[id].name}`, options: YES_OR_NO },
    ]),
  },
];

/** Pasting cells or a file anywhere outside a field starts an import. */
function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if (target instanceof HTMLInputElement || !clipboardData) return;
  const text = clipboardData.getData('text');
  const file = text.trim() === '' ? clipboardData.files[0] : new File([text], 'texto colado');
  if (file) offerFile(file);
}

const periodOf = (coverage?: { first: string; last: string }): string =>
  coverage ? `${formatDate(coverage.first)} a ${formatDate(coverage.last)}` : 'Sem dados';

export default function MarketScreen(): ReactNode {
  const { data: stored = [], error } = useQuery('series.list', {});
  const { data: settings } = useQuery('settings.read', {});
  const catalogued = useQuery('debenture.search', { text: '' }).data?.catalogued ?? 0;
  // With no series selected, the screen shows the history of writes.
  const [selected, setSelected] = useState<string | undefined>('di');
  const [dialog, setDialog] = useState<'series' | 'settings'>();
  useEffect(() => {
    document.addEventListener('paste', onPaste);
    return () => document.removeEventListener('paste', onPaste);
  }, []);

  const ids = new Set([
    ...KNOWN_SERIES.map(({ id }) => id),
    DI_CURVE,
    DEBENTURE_TERMS,
    ...stored.map(({ id }) => id),
    ...(selected ? [selected] : []),
  ]);
  const coverageOf = (id: string): (typeof stored)[number] | undefined =>
    stored.find((series) => series.id === id);
  const item = { display: 'block', px: 1.25, py: 0.5, borderRadius: 1 };
  const list = (
    <List component="div" role="group" aria-label="Séries" sx={{ p: 1 }}>
      {[...ids].map((id) => {
        const coverage = coverageOf(id);
        const isCatalogue = id === DEBENTURE_TERMS;
        return (
          <ListItemButton key={id} selected={id === selected} onClick={() => setSelected(id)} sx={item}>
            <Stack direction="row" sx={{ justifyContent: 'space-between', alignItems: 'baseline', gap: 1 }}>
              <Typography noWrap sx={{ fontWeight: 550 }}>
                {isCatalogue ? 'Catálogo de debêntures' : describeSeries(id).name}
              </Typography>
              {coverage && coverage.behind > 0 && (
                <Typography variant="caption" color="warning" noWrap>
                  {describeDelay(coverage)}
                </Typography>
              )}
            </Stack>
            <Typography variant="caption" component="div" color="textSecondary">
              {isCatalogue ? describeCatalogue(catalogued) : periodOf(coverage)}
            </Typography>
          </ListItemButton>
        );
      })}
      <Divider sx={{ my: 1 }} />
      <TableStates />
      <Divider sx={{ my: 1 }} />
      <ListItemButton selected={!selected} onClick={() => setSelected(undefined)} sx={item}>
        Histórico de gravações
      </ListItemButton>
    </List>
  );
  const close = (): void => setDialog(undefined);
  return (
    <>
      <ScreenHeader title="Dados de mercado">
        <Button onClick={() => setDialog('series')}>Nova série…</Button>
        <Button onClick={() => setDialog('settings')}>Configurar…</Button>
        <SyncButton />
      </ScreenHeader>
      <FailureAlert failure={error} />
      <Lacks date={today()} />
      <Split side={list} width={270}>
        {!selected && <HistoryPanel />}
        {selected === DI_CURVE && <CurvePanel />}
        {selected === DEBENTURE_TERMS && <CataloguePanel count={catalogued} />}
        {selected && selected !== DI_CURVE && selected !== DEBENTURE_TERMS && (
          <SeriesPanel key={selected} id={selected} coverage={coverageOf(selected)} />
        )}
      </Split>
      {dialog === 'settings' && settings && (
        <FormDialog
          title="Sincronização"
          sections={SETTINGS}
          initial={settings}
          onSubmit={(value) => change('settings.change', value)}
          onClose={close}
        />
      )}
      {dialog === 'series' && (
        <FormDialog
          title="Nova série"
          sections={NEW_SERIES}
          onSubmit={async (value) => {
            const series = (value as { series: string }).series.trim();
            // The backend refuses to read a series with an invalid name, so this call validates the name.
            const reply = await call('series.read', { series });
            if ('data' in reply) setSelected(series);
            return reply;
          }}
          onClose={close}
        />
      )}
    </>
  );
}
