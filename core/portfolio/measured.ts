import { attempt } from '../base/refusal.ts';

/** Works out some figures of a row. If they are refused, the row keeps the reason and its other figures. */
export function measured<Figures extends object | undefined>(
  work: () => Figures,
): Figures | { problem: string } {
  const outcome = attempt(() => ({ figures: work() }));
  if ('figures' in outcome) return outcome.figures;
  return { problem: outcome.error.problems?.[0]?.message ?? outcome.error.message };
}
