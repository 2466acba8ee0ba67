import { Box, Link, Stack, Typography } from '@mui/material';
import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import { formatDate } from '../../core/locale/format.ts';
import { useQuery } from '../api.ts';
import { DateStepper } from '../components/DateStepper.tsx';
import { FailureAlert, ScreenHeader, Split } from '../components/Layout.tsx';
import { writeDraft } from '../forms/draft.ts';
import { Form } from '../forms/Form.tsx';
import type { OnChange } from '../forms/inputs.tsx';
import { AcceptedCurves } from '../market/CurveRemedies.tsx';
import { contractRoute } from '../navigation.ts';
import { describeProduct, describeRemuneration } from '../result/describe.ts';
import { setValuationDate, useValuationDate } from '../valuation-date.ts';
import { ContractPicker } from './ContractPicker.tsx';
import { updateDesk, useDesks } from './desk-state.ts';
import { ParityTools } from './ParityTools.tsx';
import { anticipationSection, MARKET, TYPED_CONTRACT } from './sections.ts';
import { Simulation } from './Simulation.tsx';
import { useQuote } from './use-quote.ts';

const BLANK = writeDraft([...TYPED_CONTRACT, anticipationSection([]), MARKET], {});

const PORTION_INPUTS = ['notional', 'quantity', 'percent']
  .map((name) => `input[name="anticipation.${name}"]`)
  .join();

export default function AnticipationScreen({ id: routeId }: { id?: number }): ReactNode {
  const date = useValuationDate();
  const [{ id, wantsAmount }, setChoice] = useState({ id: routeId, wantsAmount: routeId !== undefined });
  const { data: forwards, error } = useQuery('forwards.list', { date });
  const saved = forwards?.find((contract) => contract.id === id);

  const key = String(saved?.id ?? 'typed');
  const onChange = useCallback<OnChange>(
    (path, value) =>
      updateDesk(key, (current) => ({
        draft: { ...(current.draft ?? BLANK), [path]: value },
        isDone: false,
      })),
    [key],
  );
  const quoting = useQuote(useDesks((desks) => desks[key]?.draft) ?? BLANK, date, saved);
  const { sections, draft, filled, draftProblems, problems } = quoting;

  // Once a contract is chosen, the next thing to type is how much of it to anticipate.
  const side = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (wantsAmount && key !== 'typed')
      side.current?.querySelector<HTMLInputElement>(PORTION_INPUTS)?.focus();
  }, [key, wantsAmount]);
  if (!forwards) return <FailureAlert failure={error} />;

  function onSaved(savedId: number): void {
    updateDesk(String(savedId), () => useDesks.getState().typed ?? {});
    setChoice({ id: savedId, wantsAmount: false });
  }
  const form = (
    <Stack ref={side} sx={{ p: 2, pt: 2.5, gap: 1.75 }}>
      <ContractPicker
        forwards={forwards}
        chosen={saved}
        hasFocus={!saved}
        onChoose={(chosen, isDeliberate) => setChoice({ id: chosen, wantsAmount: isDeliberate })}
      />
      {saved && (
        <Typography variant="body2" color="textSecondary">
          {[saved.code, saved.counterparty, describeProduct(saved.terms)].filter(Boolean).join(' · ')}.{' '}
          {describeRemuneration(saved.terms)}, vence em {formatDate(saved.terms.instrument.maturityDate)}.{' '}
          <Link href={`#${contractRoute(saved.id)}`}>Abrir o contrato</Link>
        </Typography>
      )}
      <Form
        sections={sections}
        draft={draft}
        filled={filled}
        onChange={onChange}
        problems={[...draftProblems, ...problems]}
      />
      <Box>
        <ParityTools key={key} quoting={quoting} date={date} onChange={onChange} />
      </Box>
    </Stack>
  );
  return (
    <>
      <ScreenHeader title="Antecipação" badges={<AcceptedCurves date={date} />}>
        <DateStepper date={date} onChange={setValuationDate} />
      </ScreenHeader>
      <Split side={form} width={440}>
        <Simulation
          deskKey={key}
          saved={saved}
          date={date}
          quoting={quoting}
          onChange={onChange}
          onSaved={onSaved}
        />
      </Split>
    </>
  );
}
