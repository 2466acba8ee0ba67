import { Decimal } from 'decimal.js';
import { expect } from 'vitest';
import { allSteps, answerTo } from './requests.ts';

const Wide = Decimal.clone({ precision: 80 });

/** What must hold of the memory of any request. */
export function expectSoundMemory(request) {
  const { steps, ...explained } = answerTo(request, { explain: true });
  expect(explained).toEqual({ ...answerTo(request), steps: undefined });

  const flat = allSteps(steps);
  const byId = new Map(flat.map((step) => [step.id, step]));
  const faults = flat.filter((step) => {
    if (!step.label || (step.value !== undefined && !step.source)) return true;
    if (step.sameAs !== undefined) return byId.get(step.sameAs)?.value !== step.value;
    if (!step.precision) return false;
    const { mode, places } = step.precision;
    const cut = new Wide(step.raw).toDecimalPlaces(
      places,
      mode === 'round' ? Decimal.ROUND_HALF_UP : Decimal.ROUND_DOWN,
    );
    return step.value !== cut.toFixed(places) || step.raw.split('.')[1].length < places + 4;
  });
  expect(faults).toEqual([]);
  const shown = new Set(flat.map(({ value }) => value));
  expect(Object.values(explained.values).filter((value) => !shown.has(value))).toEqual([]);
}
