import { Alert, Button, Chip, Stack } from '@mui/material';
import { memo, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { notedRemarks } from '../../core/products/noted-remarks.ts';
import type { SavedContract } from '../../electron/backend/store/contract-store.ts';
import type { Example } from '../../resources/example.ts';
import { type OutputOf, useQuery } from '../api.ts';
import { DateStepper } from '../components/DateStepper.tsx';
import { PaperContext } from '../components/ExportMenu.tsx';
import { ScreenHeader, Split } from '../components/Layout.tsx';
import { useShortcut } from '../components/use-shortcut.ts';
import { useStable } from '../components/use-stable.ts';
import { Form } from '../forms/Form.tsx';
import { textAt } from '../forms/spec.ts';
import { debentureRoute } from '../navigation.ts';
import { defaultName, describeProduct, describeRemuneration } from '../result/describe.ts';
import { CodeDialog } from './CodeDialog.tsx';
import { ConflictDialog } from './ConflictDialog.tsx';
import { draftOf, requestOf, sectionsOf } from './contract-draft.ts';
import { ResultPanel, type TabName } from './ResultPanel.tsx';
import { RulebookHelp } from './RulebookHelp.tsx';
import { assumptionPath, hasSchedules, isDebenture, isFederal, isForward } from './sections/common.ts';
import { EventDialog } from './timeline/EventDialog.tsx';
import { changesRates, HISTORY, historyIn, writeHistory } from './timeline/history.ts';
import { Timeline } from './timeline/Timeline.tsx';
import { useEdit } from './use-edit.ts';
import { useHeldRate } from './use-held-rate.tsx';

interface Props {
  route: string;
  saved?: SavedContract;
  example?: Example;
  date: IsoDate;
  onDate: (date: IsoDate) => void;
}

/** It takes plain values and a handler that never changes, so that a key press does not draw it again. */
const HeaderButton = memo(function HeaderButton({
  label,
  variant,
  isDisabled,
  onClick,
}: {
  label: string;
  variant?: 'outlined' | 'contained';
  isDisabled?: boolean;
  onClick: () => void;
}): ReactNode {
  return (
    <Button variant={variant} disabled={isDisabled} onClick={onClick}>
      {label}
    </Button>
  );
});

const Badge = memo(Chip);

export function ContractEditor({ route, saved, example, date, onDate }: Props): ReactNode {
  const editing = useEdit(route, date, saved, example?.contract);
  const { draft, isEdited, contract, problems, conflict, attempt, onChange, reset } = editing;
  const catalogued = useQuery('debenture.remarks', saved?.code ? { id: saved.id } : undefined).data;
  // The catalogue's remarks are about the contract as it is saved, and an edit may be the answer to them.
  const remarks = !isEdited && catalogued?.length ? catalogued : undefined;
  const request = useMemo(() => {
    const all = [...(saved ? notedRemarks(saved) : []), ...(remarks ?? [])];
    return (
      contract && {
        ...requestOf(contract, date, example?.asked?.market),
        ...(all.length > 0 && { remarks: all }),
      }
    );
  }, [contract, date, example, remarks, saved]);
  const calculation = useQuery(
    'calculation.run',
    request && { requests: [request], explain: true, foldsTables: true, valuesOnly: true },
  );
  const [result] = calculation.data ?? [];
  const failure = result && 'error' in result ? result.error : calculation.error;

  const [isComparing, setComparing] = useState(false);
  async function save(): Promise<void> {
    // The store may know of a change that this window has not heard of yet.
    const isOutdated = conflict !== undefined || (await editing.save('same'))?.field === 'updatedAt';
    setComparing(isOutdated);
  }
  useShortcut('s', () => void save());
  const discard = (): void => reset(undefined, 'Alterações descartadas.');
  const resolving = (choice: () => unknown) => (): void => {
    setComparing(false);
    choice();
  };

  const [lacking, setLacking] = useState<string[]>([]);
  function fill(found: OutputOf<'debenture.get'>): void {
    reset(draftOf(found.template), 'Preenchido pelo catálogo.');
    setLacking(found.lacks);
  }

  const [tab, setTab] = useState<TabName>(example?.asked ? 'price' : 'memory');
  const showsPrice = saved !== undefined && (tab === 'price' || isFederal(draft));
  const {
    rate: heldRate,
    quantity: lotQuantity,
    lots,
  } = useHeldRate(showsPrice ? saved.id : undefined, date);
  const { code, counterparty, portfolio } = contract ?? {};
  const paper = useMemo(() => ({ code, counterparty, portfolio }), [code, counterparty, portfolio]);

  const inputs = useRef<HTMLDivElement>(null);
  const isNew = !saved && !example;
  useEffect(() => {
    if (isNew) inputs.current?.querySelector('select')?.focus();
  }, [isNew]);

  const events = historyIn(draft);
  // The dialog is open on the event at this position. The one past the last is a new event.
  const [openEvent, setOpenEvent] = useState<number>();
  function removeEvent(position: number): void {
    reset({ ...draft, [HISTORY]: writeHistory(events.toSpliced(position, 1)) }, 'Evento removido.');
  }

  const onNewEvent = useStable(() => setOpenEvent(events.length));
  const onCompare = useStable(() => setTab('comparison'));
  const [onSave, onDiscard] = [useStable(() => void save()), useStable(discard)];

  const hasValue = result !== undefined && 'values' in result;
  const rewritesThePast =
    saved !== undefined && hasSchedules(draft) && changesRates(saved.terms, contract?.terms);
  const saveProblems = attempt?.failure?.problems;
  const [refused, marksBlanks] = [failure?.problems, attempt !== undefined];
  const fields = useMemo(
    () => (
      <Form
        sections={sectionsOf(draft)}
        draft={draft}
        onChange={onChange}
        problems={[...problems, ...(refused ?? []), ...(saveProblems ?? [])]}
        marksBlanks={marksBlanks}
        below={{ rulebook: <RulebookHelp onCompare={hasValue ? onCompare : undefined} /> }}
      />
    ),
    [draft, onChange, problems, refused, saveProblems, marksBlanks, hasValue, onCompare],
  );
  const form = (
    <div ref={inputs} style={{ padding: 16 }}>
      {isNew && isDebenture(draft) && (
        <Stack sx={{ gap: 1, mb: 2 }}>
          <CodeDialog date={date} onFill={fill} />
          {isEdited && lacking.length > 0 && (
            <Alert severity="info">O catálogo não diz tudo. Veja na escritura: {lacking.join('; ')}.</Alert>
          )}
        </Stack>
      )}
      {!isForward(draft) && (
        <Timeline events={events} problems={refused ?? []} onCorrect={setOpenEvent} onRemove={removeEvent} />
      )}
      {fields}
    </div>
  );
  const badges = (
    <>
      {contract && (
        <Badge label={`${describeProduct(contract.terms)} · ${describeRemuneration(contract.terms)}`} />
      )}
      {example && <Badge label="Exemplo" color="info" />}
      {isEdited && !example && <Badge label="Não salvo" color="warning" />}
    </>
  );
  return (
    <>
      <ScreenHeader title={textAt(draft, 'name').trim() || 'Novo contrato'} badges={badges}>
        <DateStepper date={date} onChange={onDate} />
        {saved?.terms.rulebook === 'termo' && (
          <Button variant="outlined" href={`#/antecipacao/${saved.id}`}>
            Antecipar
          </Button>
        )}
        {remarks && saved && <Button href={`#${debentureRoute(saved.code)}`}>Ver no catálogo</Button>}
        {hasSchedules(draft) && (
          <HeaderButton label="Registrar evento" variant="outlined" onClick={onNewEvent} />
        )}
        <HeaderButton label="Descartar" isDisabled={!isEdited} onClick={onDiscard} />
        <HeaderButton
          label="Salvar"
          variant="contained"
          isDisabled={saved !== undefined && !isEdited}
          onClick={onSave}
        />
      </ScreenHeader>
      {conflict && (
        <Alert
          severity="warning"
          action={<Button onClick={() => setComparing(true)}>Comparar as versões</Button>}
          sx={{ flex: 'none', borderRadius: 0, px: 2 }}
        >
          O contrato da carteira já não é o que você começou a editar.
        </Alert>
      )}
      {rewritesThePast && (
        <Alert severity="info" sx={{ flex: 'none', borderRadius: 0, px: 2 }}>
          Mudar a taxa no cadastro refaz o cálculo desde a emissão. Se ela foi repactuada, descarte a mudança
          e use Registrar evento.
        </Alert>
      )}
      {openEvent !== undefined && (
        <EventDialog
          terms={contract?.terms}
          event={events[openEvent]}
          others={events.toSpliced(openEvent, 1)}
          onChange={(changed) => onChange(HISTORY, writeHistory(changed))}
          onClose={() => setOpenEvent(undefined)}
        />
      )}
      {conflict && saved && isComparing && (
        <ConflictDialog
          draft={draft}
          stored={saved}
          onReplace={conflict === 'changed' ? resolving(() => editing.save('same')) : undefined}
          onKeepBoth={resolving(() => editing.save('new'))}
          onDiscard={resolving(discard)}
          onClose={() => setComparing(false)}
        />
      )}
      <Split side={form} width={isFederal(draft) ? 460 : 384}>
        {lots}
        <PaperContext value={paper}>
          <ResultPanel
            name={textAt(draft, 'name').trim() || (contract ? defaultName(contract.terms) : '')}
            tab={tab}
            onTab={setTab}
            request={request}
            answer={result && 'values' in result ? result : undefined}
            failure={failure}
            isStale={calculation.isStale}
            draftProblems={problems}
            printed={isEdited || date !== example?.date ? undefined : example.printed}
            asked={example?.asked ?? (heldRate ? { rate: heldRate } : undefined)}
            pricedQuantity={lotQuantity}
            onDate={onDate}
            onSwitchBase={() => onChange('instrument.amortization.base', 'vne')}
            onAssume={(series, text) => onChange(assumptionPath(series), text)}
          />
        </PaperContext>
      </Split>
    </>
  );
}
