import { Box, Typography } from '@mui/material';
import { type ReactNode, useMemo } from 'react';
import type { Request } from '../../core/engine/request.ts';
import { PRODUCTS } from '../../core/products/catalogue.ts';
import { useQuery } from '../api.ts';
import { Form } from '../forms/Form.tsx';
import { optionsOf, type Section } from '../forms/spec.ts';
import { useForm } from '../forms/use-form.ts';
import { Obstacle, type Remedies } from '../result/Obstacle.tsx';
import { PriceView } from './PriceView.tsx';
import { type Asked, pricingFields, questionOf } from './pricing-fields.ts';

const CONVENTIONS: Record<string, string> = {
  written: 'Vale a convenção escrita, a da metodologia da ANBIMA.',
  observed:
    'Vale a convenção observada, que foi deduzida dos preços recentes da ANBIMA. Nenhum texto dela a descreve.',
};

interface Props extends Remedies {
  name: string;
  request: Request;
  /** What the form starts with. */
  initial?: Asked;
  /** It replaces the request's quantity. */
  pricedQuantity?: number;
}

/** ANBIMA's price of the paper that is registered, beside the registry's PU. */
export default function PriceTab({
  name,
  request: { instrument, date, market, ...terms },
  initial,
  pricedQuantity,
  ...remedies
}: Props): ReactNode {
  const [hasDi, hasRate] = ['floating' in instrument, 'fixed' in instrument];
  const { family, index } = PRODUCTS[instrument.product];
  const sections = useMemo((): Section[] => {
    const options = optionsOf({ '': 'A da data', written: 'Escrita', observed: 'Observada' });
    const overnight = { name: index === 'selic' ? 'Selic' : 'DI', when: () => hasDi || index === 'selic' };
    const fields = pricingFields(hasDi && !hasRate ? '% do DI' : '% a.a.', overnight);
    const when = (): boolean => family !== 'federal';
    return [
      {
        title: '',
        fields: [...fields, { kind: 'choice', path: 'convention', label: 'Convenção', options, when }],
      },
    ];
  }, [hasDi, hasRate, family, index]);
  const form = useForm(sections, initial, `price ${initial?.rate ?? ''}`);

  const quantity = pricedQuantity ?? ('quantity' in terms ? terms.quantity : undefined);
  const request = {
    ...questionOf(form.value, date),
    rulebook: 'anbima',
    instrument,
    date,
    market,
    quantity,
    holding: 'holding' in terms ? terms.holding : undefined,
  } as Request;
  const { data, error, isStale } = useQuery(
    'calculation.run',
    form.problems.length === 0 ? { requests: [request], explain: true, withoutEvents: true } : undefined,
  );
  const [result] = data ?? [];
  const failure = result && 'error' in result ? result.error : error;
  const answer = result && 'values' in result ? result : undefined;
  return (
    <>
      <Box sx={{ flex: 'none', px: 2, pt: 2.25 }}>
        <Form {...form} columns={5} problems={[...form.problems, ...(failure?.problems ?? [])]} />
        <Typography variant="caption" component="p" color="textSecondary" sx={{ mt: 0.75 }}>
          {CONVENTIONS[answer?.convention ?? '']} A data de cálculo é a da liquidação.
        </Typography>
      </Box>
      {failure && <Obstacle failure={failure} request={request} {...remedies} />}
      {answer && (
        <Box role="region" aria-label="Preço ANBIMA" aria-busy={isStale}>
          <PriceView
            name={name}
            request={request}
            answer={answer}
            headline={'price' in form.value ? 'rate' : undefined}
          />
        </Box>
      )}
    </>
  );
}
