import { z } from 'zod';
import { accepted, attempt, invalidInput } from '../base/refusal.ts';
import { formatDecimal } from '../locale/format.ts';
import type { Market } from '../market/market.ts';
import { recording, replaying, tapeSchema } from '../market/tape.ts';
import { describeValue } from '../products/labels.ts';
import { date, decimal } from '../schema/fields.ts';
import { parse } from '../schema/parse.ts';
import { caveatIn } from '../trace/warning.ts';
import { calculate, type Options } from './calculate.ts';
import type { Result } from './result.ts';

const FORMAT = 'aferir-calculation';
/**
 * A released version is read for ever. Version 2 adds the disputed number, and a file that has none is still written as
 * version 1, so that an older Aferir opens it.
 */
const VERSION = 2;

const header = z.looseObject({ format: z.literal(FORMAT), version: z.unknown() });

const label = z.string().max(200).optional();

/** Whose paper a proof is about. */
export const paperIdentity = z.strictObject({ code: label, counterparty: label, portfolio: label });

export type PaperIdentity = z.output<typeof paperIdentity>;

const saved = z.strictObject({
  format: z.literal(FORMAT),
  version: z.literal([1, VERSION]),
  savedBy: z.string(),
  name: z.string(),
  request: z.unknown(),
  values: z.record(z.string(), decimal),
  /** For whoever reads the file itself. Opening it works the caveat out again. */
  caveat: z.string().optional(),
  paper: paperIdentity.optional(),
  /** The number that was checked, as `check` takes it. */
  claim: z.record(z.string(), decimal).optional(),
  claimEvent: date.optional(),
  /** For whoever reads the file itself. Opening it checks the claim again. */
  findings: z.array(z.string()).optional(),
  market: tapeSchema,
});

export type SavedCalculation = z.output<typeof saved>;

export const isSavedCalculation = (input: unknown): boolean =>
  typeof input === 'object' && input !== null && 'format' in input && input.format === FORMAT;

export interface Dispute extends Pick<SavedCalculation, 'claim' | 'claimEvent' | 'paper'> {
  /** Checks the claim over `market`. What it reads is saved too, so that the same causes are found from the file alone. */
  findOut(market: Market): string[];
}

/** A request with everything that it read from the store, its past events included where they can be worked out. */
export function saveCalculation(
  request: unknown,
  store: Market,
  about: Pick<SavedCalculation, 'name' | 'savedBy'>,
  dispute?: Dispute,
): SavedCalculation {
  const { market, tape } = recording(store);
  const result = accepted(calculate(request, market, { explain: true, withoutEvents: true }));
  calculate(request, market, { explain: true });
  return {
    format: FORMAT,
    version: dispute ? VERSION : 1,
    ...about,
    request,
    values: result.values,
    caveat: caveatIn(result.warnings),
    ...(dispute && {
      paper: dispute.paper,
      claim: dispute.claim,
      claimEvent: dispute.claimEvent,
      findings: dispute.findOut(market),
    }),
    market: tape,
  };
}

export function readSavedCalculation(input: unknown): SavedCalculation {
  if (!isSavedCalculation(input)) throw invalidInput('O arquivo não é um cálculo salvo pelo Aferir.');
  if (Number(parse(header, input).version) > VERSION)
    throw invalidInput(
      'O cálculo foi salvo por uma versão mais nova do Aferir. Atualize-o para abrir.',
      'version',
    );
  return parse(saved, input);
}

/** What `check` takes: a saved calculation's request with its claim, over the file's own market. Any other input is as it came. */
export function claimedIn(input: unknown, store: Market): [request: unknown, market: Market] {
  if (!isSavedCalculation(input)) return [input, store];
  const { request, claim, claimEvent, market } = readSavedCalculation(input);
  if (!claim) throw invalidInput('Este cálculo foi salvo sem um valor a conferir.', 'claim');
  return [{ ...(request as object), claim, claimEvent }, replaying(market)];
}

/** Calculates again from the file alone, and says where the digits are not those that were saved. */
export function replayCalculation(input: unknown, options: Options): Result {
  return attempt(() => {
    const { request, market, values } = readSavedCalculation(input);
    const result = calculate(request, replaying(market), options);
    if ('error' in result) return result;
    const changes = Object.entries(values)
      .filter(([name, value]) => result.values[name] !== value)
      .map(([name, value]) => ({
        code: 'saved-value-differs',
        message: `${describeValue(name).label}: o arquivo trazia ${formatDecimal(value)}. Ou ele foi alterado, ou o Aferir corrigiu a conta desde então.`,
      }));
    return { ...result, warnings: [...changes, ...result.warnings] };
  });
}
