import { z } from 'zod';
import { accepted, invalidInput } from '../../../core/base/refusal.ts';
import { calculate } from '../../../core/engine/calculate.ts';
import { offersFor, quoteAnticipation } from '../../../core/engine/desk.ts';
import type { TermoRequest, TermoTerms } from '../../../core/engine/request.ts';
import { outlook, sensitivity, solveParity, suggestParity } from '../../../core/engine/simulation.ts';
import { formatDate } from '../../../core/locale/format.ts';
import { maturityScenario } from '../../../core/rulebooks/termo/terms.ts';
import { date, decimal, positiveDecimal } from '../../../core/schema/fields.ts';
import { localDate } from '../base/clock.ts';
import type { SavedContract } from '../store/contract-store.ts';
import { handler, seen } from './handler.ts';
import manifest from '../../../package.json' with { type: 'json' };

type History = NonNullable<TermoTerms['instrument']['anticipations']>;

// The core checks a request before it reads it.
const request = z.custom<TermoRequest>(
  (value) => typeof value === 'object' && value !== null,
  'Use um objeto JSON.',
);
const id = z.int().min(1);
const reach = z.int().min(0).max(50);

const line = z.string().max(2000);
const confirmation = z.strictObject({
  title: line,
  headline: line,
  facts: z.array(z.tuple([line, line])).max(100),
  flows: z.array(line).max(5100),
  warnings: z.array(line).max(100),
});

function termoIn({ terms }: SavedContract): TermoTerms {
  if (terms.rulebook !== 'termo') throw invalidInput('Só um contrato a termo tem antecipação.', 'id');
  return terms;
}

const withHistory = (terms: TermoTerms, anticipations: unknown[]): TermoTerms =>
  ({ ...terms, instrument: { ...terms.instrument, anticipations: anticipations as History } }) as TermoTerms;

export const handlers = {
  'anticipation.offers': handler(z.strictObject({ request }), ({ market }, input) =>
    offersFor(input.request, market()),
  ),

  'anticipation.quote': handler(z.strictObject({ request }), ({ market }, input) =>
    quoteAnticipation(input.request, market()),
  ),

  /** Gives the PDF's bytes in base 64. The writer is large, and is loaded only when it is needed. */
  'anticipation.confirmation': handler(confirmation, async (_store, input) => {
    const { confirmationPdf } = await import('../export/confirmation-pdf.ts');
    const imprint = `Aferir ${manifest.version}, em ${formatDate(localDate())}`;
    return Buffer.from(await confirmationPdf(input, imprint)).toString('base64');
  }),

  'anticipation.sensitivity': handler(
    z.strictObject({
      request,
      rows: reach,
      columns: reach,
      parityStep: positiveDecimal.optional(),
      discountStep: positiveDecimal.optional(),
    }),
    ({ market }, { request: asked, ...spacing }) => sensitivity(asked, spacing, market()),
  ),

  'anticipation.solve': handler(z.strictObject({ request, target: decimal }), ({ market }, input) =>
    solveParity(input.request, input.target, market()),
  ),

  'anticipation.outlook': handler(
    z.strictObject({ request, scenario: maturityScenario }),
    ({ market }, input) => outlook(input.request, input.scenario, market()),
  ),

  'anticipation.suggest': handler(z.unknown(), ({ market }, input) => suggestParity(input, market())),

  'anticipation.record': handler(
    z.strictObject({ id, ...seen, date, anticipation: z.record(z.string(), z.unknown()) }),
    ({ contracts, market }, input) =>
      contracts.change(input.id, input, (contract) => {
        const terms = termoIn(contract);
        const asked = {
          ...terms,
          date: input.date,
          anticipation: input.anticipation,
          market: { assume: contract.assumptions },
        };
        const result = accepted(calculate(asked, market(), { valuesOnly: true }));
        // What was agreed is an amount. Kept as a percentage, it would move if the contract were corrected.
        const { anticipatedNotional, anticipatedQuantity } = result.values;
        const amount = anticipatedQuantity
          ? { quantity: Number(anticipatedQuantity) }
          : { notional: anticipatedNotional };
        const isResolved = input.anticipation.percent !== undefined && !('flows' in terms.instrument);
        const entry = {
          date: input.date,
          ...input.anticipation,
          ...(isResolved && { percent: undefined, ...amount }),
        };
        return { ...contract, terms: withHistory(terms, [...(terms.instrument.anticipations ?? []), entry]) };
      }),
  ),

  /** Only the last can be undone, since later ones rest on the earlier. `count` is how many the user saw. */
  'anticipation.undo': handler(
    z.strictObject({ id, ...seen, count: z.int().min(1) }),
    ({ contracts }, input) =>
      contracts.change(input.id, input, (contract) => {
        const terms = termoIn(contract);
        const history = terms.instrument.anticipations ?? [];
        if (history.length !== input.count)
          throw invalidInput('O histórico do contrato mudou. Confira-o antes de desfazer.', 'count');
        return { ...contract, terms: withHistory(terms, history.slice(0, -1)) };
      }),
  ),
};
