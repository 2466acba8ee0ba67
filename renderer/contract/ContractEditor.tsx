import { Alert, Box, Button, Chip, Stack } from '@mui/material';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import type { ContractData } from '../../electron/backend/store/contract-store.ts';
import type { Example } from '../../resources/examples.ts';
import { change, type Failure, type OutputOf, useQuery } from '../api.ts';
import { DateStepper } from '../components/DateStepper.tsx';
import { ScreenHeader, Split } from '../components/Layout.tsx';
import { notify } from '../components/Notices.tsx';
import { useShortcut } from '../components/use-shortcut.ts';
import { Form } from '../forms/Form.tsx';
import type { OnChange } from '../forms/inputs.tsx';
import { type Draft, textAt } from '../forms/spec.ts';
import { contractRoute, replaceRoute } from '../navigation.ts';
import { setValuationDate } from '../valuation-date.ts';
import { contractIn, draftOf, requestOf, sectionsOf } from './contract-draft.ts';
import { defaultName, describeProduct, describeRemuneration } from './describe.ts';
import { ResultPanel } from './ResultPanel.tsx';
import { assumptionPath } from './sections/common.ts';
import { SndButton } from './SndButton.tsx';
import { setUnsaved, useUnsaved } from './unsaved.ts';

interface Props {
  route: string;
  id?: number;
  original?: Partial<ContractData>;
  example?: Example;
  date: IsoDate;
  onDate: (date: IsoDate) => void;
}

export function ContractEditor({ route, id, original, example, date, onDate }: Props): ReactNode {
  const pristine = useMemo(() => draftOf(original), [original]);
  const edited = useUnsaved((unsaved) => unsaved[route]);
  const draft = edited ?? pristine;
  const onChange = useCallback<OnChange>(
    (path, value) => setUnsaved(route, { ...(useUnsaved.getState()[route] ?? pristine), [path]: value }),
    [route, pristine],
  );

  const { contract, problems } = useMemo(() => contractIn(draft, original?.terms), [draft, original]);
  const request = useMemo(
    () => contract && requestOf(contract, date, example?.asked?.market),
    [contract, date, example],
  );
  const calculation = useQuery(
    'calculation.run',
    request && { requests: [request], explain: true, foldsTables: true, valuesOnly: true },
  );
  const [result] = calculation.data ?? [];
  const failure = result && 'error' in result ? result.error : calculation.error;

  const [attempt, setAttempt] = useState<{ draft: Draft; failure?: Failure }>();
  const [isSaving, setSaving] = useState(false);
  async function save(): Promise<void> {
    setAttempt({ draft });
    if (isSaving) return;
    if (!contract) {
      notify('Complete os campos marcados para salvar.');
      return;
    }
    setSaving(true);
    const reply = await change('contract.save', {
      ...contract,
      id,
      name: contract.name.trim() || defaultName(contract.terms),
    });
    setSaving(false);
    if ('error' in reply) {
      setAttempt({ draft, failure: reply.error });
      notify(`Não foi salvo. ${reply.error.problems?.[0]?.message ?? reply.error.message}`);
      return;
    }
    // What was typed while the save was on its way is still unsaved.
    const latest = useUnsaved.getState()[route];
    setUnsaved(route, undefined);
    if (latest !== edited) setUnsaved(contractRoute(reply.data.id), latest);
    notify('Contrato salvo.');
    setValuationDate(date);
    replaceRoute(contractRoute(reply.data.id));
  }
  useShortcut('s', () => void save());

  function discard(): void {
    setUnsaved(route, undefined);
    setAttempt(undefined);
    notify('Alterações descartadas.', () => setUnsaved(route, edited));
  }

  const [lacking, setLacking] = useState<string[]>([]);
  function fill(found: OutputOf<'snd.terms'>): void {
    setUnsaved(route, draftOf(found.contract));
    setLacking(found.lacking);
    notify('Preenchido pela tabela do SND.', () => setUnsaved(route, edited));
  }

  const saveProblems = attempt?.draft === draft ? attempt.failure?.problems : undefined;
  const [refused, marksBlanks] = [failure?.problems, attempt !== undefined];
  const fields = useMemo(
    () => (
      <Form
        sections={sectionsOf(draft)}
        draft={draft}
        onChange={onChange}
        problems={[...problems, ...(refused ?? []), ...(saveProblems ?? [])]}
        marksBlanks={marksBlanks}
      />
    ),
    [draft, onChange, problems, refused, saveProblems, marksBlanks],
  );
  const form = (
    <Box sx={{ p: 2 }}>
      {!original && textAt(draft, 'instrument.product') === 'DEBENTURE' && (
        <Stack sx={{ gap: 1, mb: 2 }}>
          <SndButton onFill={fill} />
          {edited && lacking.length > 0 && (
            <Alert severity="info">A tabela não diz tudo. Veja na escritura: {lacking.join('; ')}.</Alert>
          )}
        </Stack>
      )}
      {fields}
    </Box>
  );
  const badges = (
    <>
      {contract && (
        <Chip label={`${describeProduct(contract.terms)} · ${describeRemuneration(contract.terms)}`} />
      )}
      {example && <Chip label="Exemplo" color="info" />}
      {edited && !example && <Chip label="Não salvo" color="warning" />}
    </>
  );
  return (
    <>
      <ScreenHeader title={textAt(draft, 'name').trim() || 'Novo contrato'} badges={badges}>
        <DateStepper date={date} onChange={onDate} />
        {id !== undefined && original?.terms?.rulebook === 'termo' && (
          <Button variant="outlined" href={`#/antecipacao/${id}`}>
            Antecipar
          </Button>
        )}
        <Button disabled={!edited} onClick={discard}>
          Descartar
        </Button>
        <Button variant="contained" disabled={id !== undefined && !edited} onClick={() => void save()}>
          Salvar
        </Button>
      </ScreenHeader>
      <Split side={form} width={384}>
        <ResultPanel
          name={textAt(draft, 'name').trim() || (contract ? defaultName(contract.terms) : '')}
          request={request}
          answer={result && 'values' in result ? result : undefined}
          failure={failure}
          isStale={calculation.isStale}
          draftProblems={problems}
          printed={edited || date !== example?.date ? undefined : example.printed}
          asked={example?.asked}
          onDate={onDate}
          onAssume={(series, text) => onChange(assumptionPath(series), text)}
        />
      </Split>
    </>
  );
}
