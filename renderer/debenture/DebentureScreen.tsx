import { Alert, Box, Button, Chip, Stack, Typography } from '@mui/material';
import { type ReactNode, useMemo, useState } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import type { Request } from '../../core/engine/request.ts';
import { formatDate } from '../../core/locale/format.ts';
import { readDecimal } from '../../core/locale/read.ts';
import { type OutputOf, useQuery } from '../api.ts';
import { DateStepper } from '../components/DateStepper.tsx';
import { PaperContext } from '../components/ExportMenu.tsx';
import { Placeholder, ScreenHeader, Split } from '../components/Layout.tsx';
import { notify } from '../components/Notices.tsx';
import { draftOf } from '../contract/contract-draft.ts';
import { ResultPanel, type TabName } from '../contract/ResultPanel.tsx';
import { setUnsaved, useUnsaved } from '../contract/unsaved.ts';
import { ImportButton } from '../market/ImportButton.tsx';
import { MissingDataSync, SyncButton } from '../market/SyncButton.tsx';
import { contractRoute, navigate } from '../navigation.ts';
import { setValuationDate, useValuationDate } from '../valuation-date.ts';
import { CataloguedTerms } from './CataloguedTerms.tsx';

type Found = OutputOf<'debenture.get'>;

const NEW_CONTRACT = '/novo';

/** Terms that hold for only part of the paper's life give a value and its memory, and no agenda or market price. */
const OF_ONE_DAY: TabName[] = ['memory', 'check'];

function register({ template }: Found): void {
  const earlier = useUnsaved.getState()[NEW_CONTRACT];
  setUnsaved(NEW_CONTRACT, { draft: draftOf(template) });
  if (earlier)
    notify('O contrato novo que você preenchia deu lugar a este.', () => setUnsaved(NEW_CONTRACT, earlier));
  navigate(NEW_CONTRACT);
}

function Valuation({
  found,
  asked,
  onDate,
}: {
  found: Found;
  asked: Request;
  onDate: (date: IsoDate) => void;
}): ReactNode {
  const [tab, setTab] = useState<TabName>('memory');
  const [assume, setAssume] = useState<Record<string, string>>();
  const request = useMemo(
    () => (assume ? { ...asked, market: { ...asked.market, assume } } : asked),
    [asked, assume],
  );
  function onAssume(series: string, text: string): void {
    const value = readDecimal(text)?.value;
    if (value) setAssume({ ...assume, [series]: value });
    else notify('Digite a hipótese como um número, como 14,9.');
  }
  const calculation = useQuery('calculation.run', {
    requests: [request],
    explain: true,
    foldsTables: true,
    valuesOnly: true,
  });
  const [result] = calculation.data ?? [];
  return (
    <>
      {assume && (
        <Button sx={{ alignSelf: 'flex-end', mx: 2, mt: 1 }} onClick={() => setAssume(undefined)}>
          Retirar a hipótese
        </Button>
      )}
      <ResultPanel
        name={found.template.code}
        tab={tab}
        onTab={setTab}
        onlyTabs={found.isWhole ? undefined : OF_ONE_DAY}
        request={request}
        answer={result && 'values' in result ? result : undefined}
        failure={result && 'error' in result ? result.error : calculation.error}
        isStale={calculation.isStale}
        draftProblems={[]}
        onDate={onDate}
        onAssume={onAssume}
      />
    </>
  );
}

/** A debenture of the catalogue, valued from its code alone. */
export default function DebentureScreen({ code }: { code: string }): ReactNode {
  const date = useValuationDate();
  const { data: found, error } = useQuery('debenture.get', { code, date });
  if (!found)
    return (
      <>
        <ScreenHeader title={code} />
        {error && (
          <Placeholder title={`O catálogo não tem ${code}`}>
            <Typography sx={{ maxWidth: 520 }}>
              Busque as condições desta debênture no SND, ou importe a tabela de características, que traz
              todas. CRI, CRA e papéis bancários não estão no SND: cadastre-os em Novo contrato.
            </Typography>
            <Stack direction="row" sx={{ gap: 1, mt: 1 }}>
              <SyncButton codes={[code]} label="Buscar no SND" />
              <ImportButton />
            </Stack>
          </Placeholder>
        )}
      </>
    );
  const { template, asked, savedId } = found;
  const badges = (
    <>
      <Typography color="textSecondary" noWrap>
        {template.counterparty}
      </Typography>
      <Chip label={`Catálogo de ${formatDate(found.date)}`} color="info" />
    </>
  );
  const side = (
    <Box sx={{ p: 2 }}>
      <CataloguedTerms terms={template.terms} lacks={found.lacks} />
      <Stack direction="row" sx={{ gap: 1, mt: 2 }}>
        <SyncButton codes={[template.code]} label="Atualizar pelo SND" variant="outlined" />
      </Stack>
    </Box>
  );
  return (
    <>
      <ScreenHeader title={template.code} badges={badges}>
        <DateStepper date={date} onChange={setValuationDate} />
        {savedId !== undefined && <Button href={`#${contractRoute(savedId)}`}>Abrir o da carteira</Button>}
        <Button variant="contained" onClick={() => register(found)}>
          {found.lacks.length > 0 ? 'Completar e guardar…' : 'Guardar na carteira…'}
        </Button>
      </ScreenHeader>
      <Split side={side} width={340}>
        {'error' in asked ? (
          <Alert
            severity="warning"
            sx={{ m: 2 }}
            action={asked.error.missing && <MissingDataSync missing={[asked.error.missing]} />}
          >
            {asked.error.message}
          </Alert>
        ) : (
          <PaperContext value={{ code: template.code, counterparty: template.counterparty }}>
            <Valuation key={template.code} found={found} asked={asked.request} onDate={setValuationDate} />
          </PaperContext>
        )}
      </Split>
    </>
  );
}
