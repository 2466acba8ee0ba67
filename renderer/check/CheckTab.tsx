import { Alert, Box, Button, LinearProgress, Typography } from '@mui/material';
import { type ReactNode, useMemo } from 'react';
import type { AgendaEntry } from '../../core/engine/agenda.ts';
import type { Request } from '../../core/engine/request.ts';
import type { Answer, Values } from '../../core/engine/result.ts';
import { formatDate } from '../../core/locale/format.ts';
import { describeValue, headlineOf, looksLikePosition, nameAmong } from '../../core/products/labels.ts';
import { useQuery } from '../api.ts';
import { FailureAlert } from '../components/Layout.tsx';
import { Progress } from '../components/Progress.tsx';
import { Form } from '../forms/Form.tsx';
import { is, type Section, textAt } from '../forms/spec.ts';
import { useForm } from '../forms/use-form.ts';
import { StepByStep } from './StepByStep.tsx';
import { useCheck } from './use-check.ts';
import { VerdictView } from './VerdictView.tsx';

const DELAY_MS = 350;

/** What starts the choice of an event's figure, which may have the same name as one of the day's. */
const OF_EVENT = 'event ';

const figuresOf = (entry: AgendaEntry): string[] => Object.keys('values' in entry ? entry.values : {});

const datesWith = (agenda: AgendaEntry[], figure: string): string[] => [
  ...new Set(agenda.filter((entry) => figuresOf(entry).includes(figure)).map(({ date }) => date)),
];

/** Each figure is offered once. The event that it is of has a field of its own, which shows only when it is needed. */
function sectionsOf(values: Values, agenda: AgendaEntry[]): Section[] {
  const ofDay = [...new Set([headlineOf(values) ?? [], Object.keys(values)].flat())];
  const options = [
    ...ofDay.map((value) => ({ value, label: describeValue(value).label })),
    ...[...new Set(agenda.flatMap(figuresOf))].map((name) => ({
      value: OF_EVENT + name,
      label: `De um evento: ${describeValue(name).label}`,
    })),
  ];
  const events = [...Map.groupBy(agenda, ({ date }) => date)].map(([date, entries]) => ({
    value: date,
    label: formatDate(date),
    when: is('figure', ...entries.flatMap(figuresOf).map((name) => OF_EVENT + name)),
  }));
  return [
    {
      title: '',
      fields: [
        { kind: 'choice', path: 'figure', label: 'O que conferir', options },
        {
          kind: 'choice',
          path: 'event',
          label: 'Evento de',
          // The first choice is never shown. It stands for "not picked yet".
          options: [{ value: '', label: '', when: (draft) => textAt(draft, 'event') === '' }, ...events],
          when: (draft) => textAt(draft, 'figure').startsWith(OF_EVENT),
        },
        {
          kind: 'claim',
          path: 'claimed',
          label: 'Seu valor',
          placeholder: 'Com todas as casas',
          isOptional: true,
        },
      ],
    },
  ];
}

interface Props {
  name: string;
  request: Request;
  answer: Answer;
  initial?: { figure?: string; claimed?: string };
  /** The name under which the numbers typed here outlive the tab. */
  keptAs: string;
}

/** Takes the number that the user has, and says whether it is the official one or how it came about. */
export default function CheckTab({ name, request, answer, initial, keptAs }: Props): ReactNode {
  const agenda = useQuery('agenda.list', { request }, DELAY_MS).data;
  const sections = useMemo(() => sectionsOf(answer.values, agenda ?? []), [answer.values, agenda]);
  const form = useForm(sections, initial, keptAs);
  const { figure: offered, event: offeredEvent, claimed } = form.value as Record<string, string | undefined>;
  // Another rulebook or date may call the chosen figure by another name, or not have it.
  const chosen = textAt(form.draft, 'figure');
  const isAwaitingEvent = agenda === undefined && chosen.startsWith(OF_EVENT);
  const figure = offered ?? nameAmong(answer.values, chosen) ?? headlineOf(answer.values) ?? '';
  const figureName = figure.replace(OF_EVENT, '');
  const dates = figure.startsWith(OF_EVENT) ? datesWith(agenda ?? [], figureName) : [];
  // Until the user picks an event, it is the last one that has happened.
  const claimEvent =
    dates.find((date) => date === offeredEvent) ?? dates.findLast((date) => date <= request.date) ?? dates[0];
  const checked =
    claimed === undefined || isAwaitingEvent
      ? undefined
      : { ...request, claim: { [figureName]: claimed }, claimEvent };
  const { reply, progress, isCancelled, cancel, resume } = useCheck(checked, DELAY_MS);
  const verdict = reply && ('data' in reply ? reply.data[0] : reply);
  const isAwaited = checked !== undefined && !reply;
  const mayBePosition =
    claimed && figure === headlineOf(answer.values) && looksLikePosition(claimed, answer.values, figure);

  return (
    <Box sx={{ flex: 'none', pt: 2.25, pb: 2 }}>
      <Box sx={{ px: 2, maxWidth: 640 }}>
        <Form {...form} columns={claimEvent ? 3 : 2} draft={{ ...form.draft, figure, event: claimEvent }} />
      </Box>
      {!checked && (
        <Typography color="textSecondary" sx={{ px: 2, pt: 1.5 }}>
          Digite o número que você tem. Se ele difere, o Aferir refaz a conta com os desvios mais comuns e diz
          qual o reproduz.
        </Typography>
      )}
      {isAwaited &&
        !isCancelled &&
        (progress ? (
          <Progress {...progress} onCancel={cancel} />
        ) : (
          <LinearProgress aria-label="Conferindo" sx={{ m: 2 }} />
        ))}
      {isAwaited && isCancelled && (
        <Alert severity="info" sx={{ m: 2 }} action={<Button onClick={resume}>Conferir de novo</Button>}>
          A conferência foi cancelada.
        </Alert>
      )}
      {verdict && mayBePosition && (
        <Alert
          severity="info"
          sx={{ m: 2, mb: 0 }}
          action={<Button onClick={() => form.onChange('figure', 'amount')}>Conferir a posição</Button>}
        >
          O seu valor parece ser o de todos os títulos, e foi comparado com o de um só.
        </Alert>
      )}
      <FailureAlert failure={verdict && 'error' in verdict ? verdict.error : undefined} />
      {checked && verdict && 'agrees' in verdict && (
        <VerdictView key={JSON.stringify(checked)} name={name} checked={checked} verdict={verdict} />
      )}
      {!claimEvent && answer.steps && <StepByStep steps={answer.steps} keptAs={`${keptAs} steps`} />}
    </Box>
  );
}
