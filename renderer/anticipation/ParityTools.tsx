import { Box, Button, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { formatDate, formatDecimal, formatMoney } from '../../core/locale/format.ts';
import { readDate } from '../../core/locale/read.ts';
import { useQuery } from '../api.ts';
import { CaveatNote } from '../components/Caveat.tsx';
import { isCommodity } from '../contract/sections/forward-conditions.ts';
import { Form } from '../forms/Form.tsx';
import type { OnChange } from '../forms/inputs.tsx';
import { NOTATIONS } from '../forms/notation.ts';
import { type Row, rowsAt, type Section, textAt } from '../forms/spec.ts';
import { useForm } from '../forms/use-form.ts';
import { HAIRLINE } from '../theme.ts';
import { FLOW_ROWS } from './sections.ts';
import type { Quoting } from './use-quote.ts';
import { type Pricing, pricingOf } from './words.ts';

const TARGET: Section[] = [
  {
    title: 'Paridade para uma liquidação',
    fields: [
      {
        kind: 'decimal',
        path: 'target',
        label: 'Liquidação desejada',
        unit: 'R$',
        placeholder: 'Negativa se você paga',
        isWide: true,
      },
    ],
  },
];

const CURVE: Section[] = [
  {
    title: 'Paridade sugerida pelo mercado',
    fields: [
      { kind: 'decimal', path: 'spot', label: 'Spot' },
      { kind: 'decimal', path: 'fixedRate', label: 'Taxa pré', unit: '% a.a.' },
      { kind: 'decimal', path: 'coupon', label: 'Cupom cambial', unit: '% a.a.' },
    ],
  },
];

interface Props {
  quoting: Quoting;
  date: IsoDate;
  onChange: OnChange;
}

/**
 * Offers two ways to find a parity: from a target settlement, and, where there is no curve, from typed rates. Neither changes the form until the
 * user accepts its answer.
 */
export function ParityTools(props: Props): ReactNode {
  const { draft, offers } = props.quoting;
  const isAgainstReais =
    !isCommodity(draft) && textAt(draft, 'instrument.quoteCurrency').trim().toUpperCase() === 'BRL';
  return (
    <Stack sx={{ gap: 2, mt: 0.5, pt: 2, borderTop: HAIRLINE }}>
      <Solver {...props} />
      {isAgainstReais && offers?.lack && <Suggestion {...props} />}
    </Stack>
  );
}

function Offer({
  children,
  action,
  onTake,
}: {
  children: ReactNode;
  action: string;
  onTake?: () => void;
}): ReactNode {
  return (
    <Stack
      role="status"
      direction="row"
      sx={{ alignItems: 'center', justifyContent: 'space-between', gap: 1, mt: 1 }}
    >
      <Typography variant="body2">{children}</Typography>
      {onTake && (
        <Button variant="outlined" aria-label={action} onClick={onTake}>
          Usar
        </Button>
      )}
    </Stack>
  );
}

function Solver({ quoting, onChange }: Props): ReactNode {
  const request = quoting.ready?.agreed;
  const form = useForm(TARGET);
  const { target } = form.value as { target?: string };
  const { data, error, isStale } = useQuery(
    'anticipation.solve',
    request && target ? { request, target } : undefined,
    100,
  );
  const parity = request && data && pricingOf({ anticipation: data.anticipation }).parity;
  function take(): void {
    const solved: Pricing = data?.anticipation ?? {};
    const text = (value?: string): string => (value === undefined ? '' : NOTATIONS.decimal.write(value));
    onChange('anticipation.parity', text(solved.parity));
    onChange('anticipation.price', text(solved.price));
    if (!solved.flows?.some((flow) => flow.parity)) return;
    const parities = new Map(solved.flows.map((flow) => [flow.date, flow.parity]));
    // A TARF's flows are all priced, even one whose row the user removed.
    const rows = rowsAt(quoting.draft, FLOW_ROWS);
    const dateOf = (row: Row): string => readDate(row.date ?? '') ?? '';
    const absent = [...parities.keys()].filter((date) => !rows.some((row) => dateOf(row) === date));
    onChange(
      FLOW_ROWS,
      [...rows, ...absent.map((date) => ({ date: formatDate(date) }))].map((row) => ({
        ...row,
        parity: text(parities.get(dateOf(row))),
      })),
    );
  }
  const action = 'Usar a paridade encontrada';
  return (
    <Box>
      <Form
        {...form}
        problems={[
          ...form.problems,
          ...(error ? [{ field: 'target', message: error.problems?.[0]?.message ?? error.message }] : []),
        ]}
      />
      {target && !request && (
        <Offer action={action}>Complete antes a antecipação, com qualquer paridade.</Offer>
      )}
      {data && !isStale && (
        <Offer action={action} onTake={take}>
          <strong>{parity ? formatDecimal(parity) : 'Mover a paridade de cada fluxo'}</strong> dá{' '}
          {formatMoney(data.settlement)}
          {data.isExact ? '.' : ', o mais perto que os cortes do caderno deixam.'}
        </Offer>
      )}
      {!isStale && <CaveatNote text={data?.caveat} />}
    </Box>
  );
}

function Suggestion({ quoting: { draft }, date, onChange }: Props): ReactNode {
  const form = useForm(CURVE);
  const maturityDate = readDate(textAt(draft, 'instrument.maturityDate'));
  const { data, error, isStale } = useQuery(
    'anticipation.suggest',
    form.problems.length === 0 && maturityDate ? { ...form.value, date, maturityDate } : undefined,
  );
  return (
    <Box>
      <Form {...form} problems={[...form.problems, ...(error?.problems ?? [])]} />
      {data && !isStale && (
        <Offer
          action="Usar a paridade sugerida"
          onTake={() => onChange('anticipation.parity', formatDecimal(data.parity))}
        >
          Sugestão para o vencimento: <strong>{formatDecimal(data.parity)}</strong>. Não é uma cotação.
        </Offer>
      )}
    </Box>
  );
}
