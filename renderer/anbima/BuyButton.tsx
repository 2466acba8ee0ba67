import { Button } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { AnbimaRequest } from '../../core/engine/request.ts';
import type { Values } from '../../core/engine/result.ts';
import { MAIN_PORTFOLIO } from '../../core/portfolio/rows.ts';
import type { Purchase } from '../../core/portfolio/trades.ts';
import { change } from '../api.ts';
import { notify } from '../components/Notices.tsx';
import { FormDialog } from '../forms/FormDialog.tsx';
import type { Section } from '../forms/spec.ts';
import { defaultName } from '../result/describe.ts';

const SECTIONS: Section[] = [
  {
    title: '',
    fields: [
      { kind: 'text', path: 'name', label: 'Nome' },
      { kind: 'text', path: 'portfolio', label: 'Carteira', placeholder: MAIN_PORTFOLIO, isOptional: true },
      { kind: 'date', path: 'date', label: 'Data da compra', alsoReports: ['purchases.0.date'] },
      {
        kind: 'integer',
        path: 'quantity',
        label: 'Títulos comprados',
        alsoReports: ['purchases.0.quantity'],
      },
      {
        kind: 'decimal',
        path: 'price',
        label: 'PU de compra',
        unit: 'R$',
        alsoReports: ['purchases.0.price'],
      },
    ],
  },
];

/** Saves the bond on the screen in the portfolio. Its purchase starts as the one that was priced. */
export function BuyButton({
  request,
  values,
}: {
  request: AnbimaRequest;
  values: Values | undefined;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { instrument, holding, quantity } = request;
  const priced = { date: request.date, price: values?.pu };

  async function save(value: object): ReturnType<typeof change<'contract.save'>> {
    const { name, portfolio, ...purchase } = value as Purchase & { name: string; portfolio?: string };
    // The rate on the screen is that of the purchase only if its date and price were left as they were.
    const rate = purchase.date === priced.date && purchase.price === priced.price ? values?.rate : undefined;
    const reply = await change('contract.save', {
      name,
      portfolio,
      terms: { rulebook: 'anbima', instrument, holding },
      purchases: [{ ...purchase, rate }],
    });
    if ('data' in reply)
      notify('Título guardado na carteira.', () => change('contract.delete', { id: reply.data.id }));
    return reply;
  }
  const bought = holding ? { date: holding.purchaseDate, price: holding.purchasePrice } : priced;
  return (
    <>
      <Button variant="outlined" disabled={!values} onClick={() => setOpen(true)}>
        Guardar na carteira
      </Button>
      {isOpen && (
        <FormDialog
          title="Guardar a compra na carteira"
          sections={SECTIONS}
          initial={{ name: defaultName(request), quantity, ...bought }}
          onSubmit={save}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
