import { Button, type ButtonProps } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { change, type InputOf } from '../api.ts';
import { notify } from '../components/Notices.tsx';
import { FormDialog } from '../forms/FormDialog.tsx';
import type { Section } from '../forms/spec.ts';

const CURVE: Section[] = [
  {
    title: '',
    fields: [
      {
        kind: 'text',
        path: 'series',
        label: 'Série',
        hint: 'Como MILHO, ou ptax-gbp para a libra em reais.',
      },
      { kind: 'date', path: 'date', label: 'Dia da curva' },
      {
        kind: 'list',
        path: 'vertices',
        label: 'Preços a termo',
        columns: [
          { kind: 'date', path: 'date', label: 'Vencimento' },
          { kind: 'decimal', path: 'price', label: 'Preço', pastedAs: /ajuste|settle|price|cotacao/ },
        ],
      },
    ],
  },
];

type Props = { series?: string; date: IsoDate } & Pick<ButtonProps, 'variant'>;

/** Takes the forward curve of a commodity, or of a currency for which B3 publishes none. */
export function PasteCurveButton({ series, date, variant = 'outlined' }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  async function store(value: object): ReturnType<typeof change<'curve.paste'>> {
    const reply = await change('curve.paste', value as InputOf<'curve.paste'>);
    const id = 'data' in reply ? reply.data.id : undefined;
    if (id) notify('Curva guardada.', () => change('import.undo', { id }));
    return reply;
  }
  return (
    <>
      <Button variant={variant} onClick={() => setOpen(true)}>
        Colar curva a termo…
      </Button>
      {isOpen && (
        <FormDialog
          title="Curva a termo"
          sections={CURVE}
          initial={{ series, date }}
          onSubmit={store}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
