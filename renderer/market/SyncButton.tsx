import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import type { MissingData } from '../../core/base/refusal.ts';
import { B3_CURVES, describeSeries, DI_CURVE, FORWARD_CURVES } from '../../core/market/series.ts';
import { MOST_CODES } from '../../electron/backend/base/limits.ts';
import { change, useQuery } from '../api.ts';
import { startSync, useSync } from './syncing.ts';

interface Props {
  series?: string[];
  dates?: string[];
  codes?: string[];
  variant?: 'contained' | 'outlined';
  label?: string;
}

/** It fetches everything in use, or only these `series`, their files of these `dates`, or the terms of these `codes`. */
export function SyncButton({
  series,
  dates,
  codes,
  variant = 'contained',
  label = 'Sincronizar',
}: Props): ReactNode {
  const isRunning = useSync(({ status }) => status?.state === 'running');
  return (
    <Button
      variant={variant}
      onClick={() =>
        isRunning ? useSync.setState({ isShown: true }) : void startSync({ series, dates, codes })
      }
    >
      {isRunning ? 'Sincronizando…' : label}
    </Button>
  );
}

/** A month that is missing may not be out yet, and then it is its projection that is needed. */
const NEWS_FEEDS: Partial<Record<string, string[]>> = {
  ipca: ['projections', 'release-dates'],
  igpm: ['projections'],
};

/** Fetches just what some calculations lack, and the terms of the debentures in `codes`. A user's own series has no publisher. */
export function MissingDataSync({
  missing,
  codes = [],
  label,
}: {
  missing: MissingData[];
  codes?: string[];
  label?: string;
}): ReactNode {
  const published = missing.filter(
    ({ series }) => describeSeries(series).kind !== 'own' && series !== FORWARD_CURVES,
  );
  if (published.length + codes.length === 0) return null;
  // The SND is asked by code, so only its whole table can tell an ISIN.
  const needsCatalogue = codes.length > MOST_CODES || codes.some((code) => /^BR.{10}$/.test(code));
  const series = published.flatMap((one) =>
    one.series === B3_CURVES ? [DI_CURVE, 'b3-curves'] : [one.series, ...(NEWS_FEEDS[one.series] ?? [])],
  );
  return (
    <SyncButton
      series={needsCatalogue ? [...series, 'debentures'] : series}
      codes={needsCatalogue ? undefined : codes}
      dates={published.find((one) => [DI_CURVE, B3_CURVES].includes(one.series))?.dates}
      label={label}
    />
  );
}

/** Offers to sync, until the user answers. The app never uses the network without being told to. */
export function SyncOffer(): ReactNode {
  const { data: settings } = useQuery('settings.read', {});
  if (!settings || settings.wasSyncOffered) return null;
  function answer(isYes: boolean, syncAtStart = false): void {
    void change('settings.change', { wasSyncOffered: true, syncAtStart });
    if (isYes) void startSync();
  }
  const actions = (
    <>
      <Button onClick={() => answer(false)}>Agora não</Button>
      <Button onClick={() => answer(true, true)}>Sempre ao abrir</Button>
      <Button variant="contained" onClick={() => answer(true)}>
        Sincronizar agora
      </Button>
    </>
  );
  return (
    <Alert
      severity="info"
      role="status"
      action={actions}
      sx={{ mx: 2, my: 1.5, py: 0.5, '& .MuiAlert-action': { gap: 1, alignItems: 'center', p: 0, mr: 0 } }}
    >
      Quer buscar taxas, índices, curvas e projeções no Banco Central, no IBGE, no Ipeadata, na B3 e na
      ANBIMA?
    </Alert>
  );
}
