import { Alert, Box, Stack } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { AnbimaRequest } from '../../core/engine/request.ts';
import type { Example } from '../../resources/example.ts';
import { useQuery } from '../api.ts';
import { DateStepper } from '../components/DateStepper.tsx';
import { ScreenHeader, Split } from '../components/Layout.tsx';
import { Form } from '../forms/Form.tsx';
import { Incomplete } from '../forms/Incomplete.tsx';
import { useForm } from '../forms/use-form.ts';
import { defaultName } from '../result/describe.ts';
import { EventsTab } from '../result/EventsTab.tsx';
import { Obstacle } from '../result/Obstacle.tsx';
import { setValuationDate, useValuationDate } from '../valuation-date.ts';
import { BuyButton } from './BuyButton.tsx';
import { FEDERAL_SECTIONS } from './federal-sections.ts';
import { PriceView } from './PriceView.tsx';
import { questionOf } from './pricing-fields.ts';

/** Prices a federal bond, which needs no registration for that. */
export default function FederalScreen({ example }: { example?: Example }): ReactNode {
  const shared = useValuationDate();
  // An example has its own date, and must not drag the portfolio back to it.
  const [exampleDate, setExampleDate] = useState(example?.date);
  const [date, onDate] = exampleDate ? [exampleDate, setExampleDate] : [shared, setValuationDate];
  const form = useForm(FEDERAL_SECTIONS, example && { ...example.contract.terms, ...example.asked });
  const [untouched] = useState(form.draft);

  const request = { ...questionOf(form.value, date), rulebook: 'anbima', date } as AnbimaRequest;
  const isComplete = form.problems.length === 0;
  const { data, error, isStale } = useQuery(
    'calculation.run',
    isComplete ? { requests: [request], explain: true, withoutEvents: true } : undefined,
  );
  const [result] = data ?? [];
  const failure = result && 'error' in result ? result.error : error;
  const answer = result && 'values' in result ? result : undefined;
  const printed = form.draft === untouched && date === example?.date ? example.printed : undefined;
  const lacksRate = { field: 'rate', message: '', label: 'Taxa ou PU', isBlank: true };

  const inputs = (
    <Box sx={{ p: 2 }}>
      <Form {...form} problems={[...form.problems, ...(failure?.problems ?? [])]} />
    </Box>
  );
  return (
    <>
      <ScreenHeader title={example?.contract.name ?? 'Títulos públicos'}>
        <DateStepper label="Data de liquidação" date={date} onChange={onDate} />
        <BuyButton request={request} values={isStale ? undefined : answer?.values} />
      </ScreenHeader>
      <Split side={inputs} width={384}>
        <Stack
          aria-busy={isStale}
          sx={{ flex: 1, minHeight: 0, overflowY: 'auto', '& > *': { flexShrink: 0 } }}
        >
          {(!isComplete || (answer && Object.keys(answer.values).length === 0)) && (
            <Incomplete problems={isComplete ? [lacksRate] : form.problems} />
          )}
          {failure && <Obstacle failure={failure} request={request} onDate={onDate} />}
          {printed && (
            <Alert severity="info" sx={{ m: 2, mb: 0 }}>
              {printed.source}: {printed.text}
            </Alert>
          )}
          {answer && (
            <PriceView
              name={defaultName(request)}
              request={request}
              answer={answer}
              headline={request.price ? 'rate' : undefined}
              events={
                request.holding &&
                !request.market?.vna && (
                  <EventsTab name={defaultName(request)} request={request} onDate={onDate} />
                )
              }
            />
          )}
        </Stack>
      </Split>
    </>
  );
}
