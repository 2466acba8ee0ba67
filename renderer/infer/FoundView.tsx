import { Alert, AlertTitle, Button, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import type { MissingData } from '../../core/base/refusal.ts';
import { formatCount, formatDate, formatList } from '../../core/locale/format.ts';
import { describeSeries } from '../../core/market/series.ts';
import { useQuery } from '../api.ts';
import { Split } from '../components/Layout.tsx';
import { ImportButton } from '../market/ImportButton.tsx';
import { MissingDataSync } from '../market/SyncButton.tsx';
import { TypeButton } from '../market/TypeButton.tsx';
import { acceptImplied } from './accept.ts';
import { FoundTables } from './FoundTables.tsx';
import { FoundTerms } from './FoundTerms.tsx';
import { HistoryChart } from './HistoryChart.tsx';
import type { Inference } from './infer-state.ts';
import { shareOf } from './words.ts';

export function MissingRemedies({ missing }: { missing: MissingData }): ReactNode {
  return (
    <Stack direction="row" sx={{ gap: 1, mt: 1 }}>
      <MissingDataSync missing={[missing]} />
      <ImportButton series={missing.series} />
    </Stack>
  );
}

function ImpliedOffer({
  code,
  implied,
}: {
  code: string;
  implied: NonNullable<Inference['implied']>;
}): ReactNode {
  const { index, projections, releases } = implied;
  const { added = 0, kept = 0 } = useQuery('projection.compare', implied).data ?? {};
  if (added === 0)
    return (
      kept > 0 && (
        <div>
          Dados de mercado tem {formatCount(kept, 'valor diferente', 'valores diferentes')} do que o arquivo
          mostra, entre projeções e datas de divulgação do {describeSeries(index).name}. Por isso, o contrato
          salvo pode dar outros PUs.
        </div>
      )
    );
  const what = formatList([
    ...(projections.length > 0 ? [formatCount(projections.length, 'projeção', 'projeções')] : []),
    ...(releases.length > 0
      ? [formatCount(releases.length, 'data de divulgação', 'datas de divulgação')]
      : []),
  ]);
  return (
    <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between', gap: 2, mt: 0.5 }}>
      O arquivo mostra {what} do {describeSeries(index).name}. O contrato salvo depende disso para dar os
      mesmos PUs.
      <Button
        variant="outlined"
        sx={{ flex: 'none' }}
        onClick={() => void acceptImplied({ ...implied, source: `PU Histórico de ${code}` })}
      >
        Guardar em Dados de mercado
      </Button>
    </Stack>
  );
}

function LackingReleases({ index, months }: NonNullable<Inference['lackingReleases']>): ReactNode {
  return (
    <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between', gap: 2, mt: 0.5 }}>
      O arquivo não mostra quando saiu o {describeSeries(index).name} de {formatList(months.map(formatDate))}.
      Sem a data, o contrato salvo dá outros PUs, com aviso, nos dias em que esse índice ainda não tinha
      saído.
      <TypeButton series={index} entry="release" date={months[0]} />
    </Stack>
  );
}

export function FoundView({ code, found }: { code: string; found: Inference }): ReactNode {
  const { rows, explained, close, missing, implied, lackingReleases, places } = found;
  const apart = rows - explained - close;
  const rest = [
    ...(close > 0 ? [`${formatCount(close, 'linha difere', 'linhas diferem')} só nos últimos dígitos`] : []),
    ...(apart > 0 ? [`${formatCount(apart, 'linha fica', 'linhas ficam')} sem explicação`] : []),
  ];
  return (
    <Split side={<FoundTerms found={found} />} width={330}>
      <Alert
        role="status"
        severity={explained === rows ? 'success' : 'warning'}
        sx={{ m: 2, mb: 0.5, '& .MuiAlert-message': { flex: 1 } }}
      >
        <AlertTitle sx={{ mb: 0, fontWeight: 600 }}>
          {shareOf(found)} linhas reproduzidas até a {places}ª casa, a última do arquivo
        </AlertTitle>
        {rest.length > 0 && <div>{formatList(rest)}.</div>}
        {missing && (
          <>
            <div>Faltam dados da série {describeSeries(missing.series).name} para parte do período.</div>
            <MissingRemedies missing={missing} />
          </>
        )}
        {implied && <ImpliedOffer code={code} implied={implied} />}
        {lackingReleases && <LackingReleases {...lackingReleases} />}
      </Alert>
      <HistoryChart found={found} />
      <FoundTables code={code} found={found} />
    </Split>
  );
}
