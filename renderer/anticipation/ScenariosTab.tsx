import RemoveIcon from '@mui/icons-material/Close';
import { Box, IconButton, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { TermoRequest } from '../../core/engine/request.ts';
import { formatDate, formatDecimal, formatMoney } from '../../core/locale/format.ts';
import { useQuery } from '../api.ts';
import { CaveatNote } from '../components/Caveat.tsx';
import { Placeholder } from '../components/Layout.tsx';
import { Num } from '../components/Num.tsx';
import { Form } from '../forms/Form.tsx';
import type { Section } from '../forms/spec.ts';
import { useForm } from '../forms/use-form.ts';
import { HAIRLINE } from '../theme.ts';
import { updateDesk, useDesks } from './desk-state.ts';
import { anticipatedIn, inUnits, type Pricing, pricingOf, remainingIn } from './words.ts';

const AT_MATURITY: Section[] = [
  {
    title: '',
    fields: [
      {
        kind: 'decimal',
        path: 'parity',
        label: 'Paridade no vencimento',
        placeholder: 'A da antecipação',
        isOptional: true,
        isWide: true,
      },
    ],
  },
];

type Scenario = NonNullable<TermoRequest['maturityScenario']>;

/**
 * Compares holding to maturity, the typed anticipation and the saved scenarios. In each, what remains of the contract
 * is settled at the same parity.
 */
export function ScenariosTab({ deskKey, current }: { deskKey: string; current?: TermoRequest }): ReactNode {
  const kept = useDesks((desks) => desks[deskKey]?.scenarios) ?? [];
  const form = useForm(AT_MATURITY);
  const reference = current ?? kept.at(-1);
  if (!reference)
    return (
      <Placeholder title="Nenhum cenário">
        Simule uma antecipação para compará-la com manter o contrato.
      </Placeholder>
    );

  const pricing: Pricing | undefined = reference.anticipation;
  const typed = pricingOf(reference);
  const parity =
    form.problems.length > 0 ? undefined : ((form.value as Partial<Scenario>).parity ?? typed.parity);
  const scenario =
    parity === undefined
      ? undefined
      : {
          parity,
          quoteToBrl: typed.toReais ?? pricing?.flows?.[0]?.quoteToBrl,
        };
  const remove = (position: number): void =>
    updateDesk(deskKey, () => ({ scenarios: kept.toSpliced(position, 1) }));
  return (
    <Box sx={{ p: 2 }}>
      <Stack direction="row" sx={{ alignItems: 'center', gap: 2, mb: 2 }}>
        <Box sx={{ width: 190, flex: 'none' }}>
          <Form {...form} />
        </Box>
        <Typography variant="caption" color="textSecondary">
          {parity
            ? `O que resta é liquidado a ${formatDecimal(parity)}. `
            : 'Informe a paridade a que o resto seria liquidado. '}
          Positivo, você recebe. O total soma valores de datas diferentes, sem desconto.
        </Typography>
      </Stack>
      {scenario && (
        <Box sx={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(236px, 1fr))', gap: 1.5 }}>
          <ScenarioCard
            title="Manter até o vencimento"
            request={{ ...reference, anticipation: undefined }}
            scenario={scenario}
          />
          {current && <ScenarioCard title="Como está digitado" request={current} scenario={scenario} />}
          {kept.map((request, position) => (
            <ScenarioCard
              key={position}
              title={`Cenário ${position + 1}`}
              request={request}
              scenario={scenario}
              onRemove={() => remove(position)}
            />
          ))}
        </Box>
      )}
    </Box>
  );
}

function ScenarioCard({
  title,
  request,
  scenario,
  onRemove,
}: {
  title: string;
  request: TermoRequest;
  scenario: Scenario;
  onRemove?: () => void;
}): ReactNode {
  const { data, error } = useQuery('anticipation.outlook', { request, scenario });
  const { parity, discount } = pricingOf(request);
  const money = (value?: string): ReactNode => value && <Num value={value}>{formatMoney(value)}</Num>;
  const anticipated = data && anticipatedIn(data.values);
  const lines: [string, ReactNode][] = [
    ['Data', request.anticipation && formatDate(request.date)],
    ['Antecipado', anticipated && inUnits(request, anticipated)],
    ['Paridade', parity && formatDecimal(parity)],
    ['Desconto', discount],
    ['Na antecipação', money(data?.values.settlement)],
    ['Resta', data && inUnits(request, remainingIn(data.values))],
    ['No vencimento', money(data?.values.heldSettlement)],
    ['Total', money(data?.total)],
  ];
  return (
    <Box role="group" aria-label={title} sx={{ p: 1.5, pt: 1, border: HAIRLINE, borderRadius: 1 }}>
      <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between', height: 28 }}>
        <Typography variant="h2">{title}</Typography>
        {onRemove && (
          <IconButton aria-label={`Remover ${title}`} onClick={onRemove}>
            <RemoveIcon sx={{ fontSize: 14 }} />
          </IconButton>
        )}
      </Stack>
      {error ? (
        <Typography variant="body2" color="error">
          {error.message}
        </Typography>
      ) : (
        <Box
          component="dl"
          sx={{
            m: 0,
            fontSize: 12.5,
            '& div': { display: 'flex', justifyContent: 'space-between', py: 0.25 },
            '& dt': { color: 'text.secondary' },
            '& dd': { m: 0, fontVariantNumeric: 'tabular-nums' },
            '& div:last-of-type': { mt: 0.5, pt: 0.75, borderTop: HAIRLINE, fontWeight: 650 },
          }}
        >
          {lines.map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value ?? '—'}</dd>
            </div>
          ))}
        </Box>
      )}
      <CaveatNote text={data?.caveat} />
    </Box>
  );
}
