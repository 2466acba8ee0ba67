import { calculate } from './calculate.ts';
import { Decimal } from './decimal/decimal.ts';
import type { Market } from './market/market.ts';
import { Refusal } from './refusal.ts';
import type { Answer } from './result.ts';
import type { Step } from './trace/step.ts';

export interface Divergence {
  left: Step;
  right: Step;
  /** The table row in which they part, if they do so in one. */
  row?: string;
}

/** The rules that make the same quantity, under the names that the rulebooks give them. */
const SAME_QUANTITY: Record<string, string> = { floatingUpdatedValue: 'pu', updatedValue: 'pu' };

interface Comparable {
  key: string;
  step: Step;
  row?: string;
}

/** Each rule's result, keyed on the quantity that it is and the row that it is in. */
function* comparables(steps: readonly Step[], row?: string, isTable = false): Generator<Comparable> {
  for (const step of steps) {
    const within = isTable ? step.label : row;
    yield* comparables(step.steps ?? [], within, step.columns !== undefined);
    const name = step.rule?.split('.')[1];
    if (name) yield { key: `${SAME_QUANTITY[name] ?? name} ${within ?? ''}`, step, row: within };
  }
}

/** The first quantity that two memories both work out, and work out differently. */
function firstDivergence(left: readonly Step[], right: readonly Step[]): Divergence | undefined {
  const others = new Map([...comparables(right)].map(({ key, step }) => [key, step]));
  for (const { key, step, row } of comparables(left)) {
    const other = others.get(key);
    if (step.value && other?.value && !new Decimal(step.value).eq(other.value))
      return { left: step, right: other, row };
  }
  return undefined;
}

export interface Comparison {
  left: Answer;
  right: Answer;
  divergence?: Divergence;
}

/** Two calculations of the same figure, and the step at which they part. */
export function compare(leftRequest: unknown, rightRequest: unknown, store: Market): Comparison {
  function explained(request: unknown): Answer {
    const result = calculate(request, store, { explain: true, valuesOnly: true });
    if ('error' in result) throw new Refusal(result.error);
    return result;
  }
  const [left, right] = [explained(leftRequest), explained(rightRequest)];
  return { left, right, divergence: firstDivergence(left.steps ?? [], right.steps ?? []) };
}
