import { Button, type ButtonProps } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { describeSeries } from '../../core/market/series.ts';
import { change, type InputOf } from '../api.ts';
import { notify } from '../components/Notices.tsx';
import { FormDialog } from '../forms/FormDialog.tsx';
import type { Section } from '../forms/spec.ts';

const curveSections = (asksSeries: boolean): Section[] => [
  {
    title: '',
    fields: [
      {
        kind: 'text',
        path: 'series',
        label: 'Série',
        hint: 'Como MILHO, ou ptax-gbp para a libra em reais.',
        when: () => asksSeries,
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

const [NAMED, UNNAMED] = [curveSections(false), curveSections(true)];

interface Props extends Pick<ButtonProps, 'variant'> {
  series?: string;
  date: IsoDate;
  /** Gets the name that the curve was stored under. Without it, a given `series` cannot be changed. */
  onNamed?: (series: string) => void;
}

/** Takes the forward curve of a commodity, or of a currency for which B3 publishes none. */
export function PasteCurveButton({ series, date, onNamed, variant = 'outlined' }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  // Under another name, the curve would not reach the contract that lacks it.
  const isFixed = series !== undefined && !onNamed;
  async function store(value: object): ReturnType<typeof change<'curve.paste'>> {
    const curve = { series, ...value } as InputOf<'curve.paste'>;
    const reply = await change('curve.paste', curve);
    if ('data' in reply && curve.series !== series) onNamed?.(curve.series);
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
          title={isFixed ? `Curva a termo de ${describeSeries(series).name}` : 'Curva a termo'}
          sections={isFixed ? NAMED : UNNAMED}
          initial={{ series, date }}
          onSubmit={store}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
