import { type Precision, round } from '../decimal/precision.ts';
import { rules as rta } from '../rulebooks/rta/rules.ts';
import type { Rule } from '../trace/rule.ts';
import type { Departure } from './attempt.ts';

/** Stands for no cut: a spreadsheet has 15 digits, and no rule keeps more than 16 places. */
const FULL_PRECISION = round(20);

export const uncut = (rule: Rule): Rule => (rule.precision ? { ...rule, precision: FULL_PRECISION } : rule);

export const NO_CUTS: Departure = {
  code: 'no-intermediate-rounding',
  clause: 'as contas intermediárias usarem todas as casas, como numa planilha',
  subject: 'cuts',
  revision: uncut,
};

/** Within these places a rule can still be worked out in doubles, which is many times faster than on integers. */
const MOST_FAST_PLACES = 11;
const FINER_BY = 4;

/** It comes to almost the same figure as `NO_CUTS`, and so tells cheaply whether that one is worth trying. */
export const FINER_CUTS: Departure = {
  ...NO_CUTS,
  revision(rule) {
    const { places = MOST_FAST_PLACES } = rule.precision ?? {};
    return places < MOST_FAST_PLACES
      ? { ...rule, precision: round(Math.min(places + FINER_BY, MOST_FAST_PLACES)) }
      : rule;
  },
};

const flippedMode = ({ mode, places }: Precision): Precision => ({
  places,
  mode: mode === 'round' ? 'truncate' : 'round',
});

/** Every rule cut the other way. It shows how far the cuts can move a figure. */
export const ALL_FLIPPED: Departure = {
  ...NO_CUTS,
  revision: (rule) => (rule.precision ? { ...rule, precision: flippedMode(rule.precision) } : rule),
};

/** Whether a departure changes only where numbers are cut, which moves a figure by little. */
export const isOfCuts = ({ code }: Departure): boolean =>
  code === 'rounding-mode' || code === 'no-intermediate-rounding' || code === 'one-step-factor';

const ONE_STEP: Departure = {
  code: 'one-step-factor',
  clause: 'o fator de juros for uma só potência, como (1 + i)^(dup/252), e não as duas do caderno',
  subject: 'powers',
  revision: (rule) => (rule.isHalfStep ? uncut(rule) : rule),
};

export const roundingSubject = (ruleId: string | undefined): string => `mode of ${ruleId ?? ''}`;

function otherMode({ id, label, precision }: Rule): Departure[] {
  if (!precision || precision.places >= FULL_PRECISION.places) return [];
  const isRounded = precision.mode === 'round';
  const done = isRounded ? 'truncado, e não arredondado' : 'arredondado, e não truncado';
  const flipped = flippedMode(precision);
  return [
    {
      code: 'rounding-mode',
      clause: `o passo “${label}” for ${done}, ${precision.places > 0 ? `na ${precision.places}ª casa` : 'na unidade'}`,
      subject: roundingSubject(id),
      revision: (rule) =>
        rule.id === id && rule.precision?.places === precision.places
          ? { ...rule, precision: flipped }
          : rule,
    },
  ];
}

/** The departures from the rules that a calculation applied. */
export function ruleDepartures(applied: Rule[]): Departure[] {
  return [
    ...(applied.some(({ isHalfStep }) => isHalfStep) ? [ONE_STEP] : []),
    NO_CUTS,
    ...applied.toReversed().flatMap(otherMode),
  ];
}

/** The RTA cuts one unit's value at the centavo. A bank may apply the factor to the principal of all the units instead. */
export const UNCUT_UNIT: Departure = {
  code: 'no-intermediate-rounding',
  clause: 'o fator for aplicado ao principal de todos os títulos, sem cortar no centavo o valor de cada um',
  subject: NO_CUTS.subject,
  revision: (rule) => (rule.symbol === rta.updatedValue.symbol ? uncut(rule) : rule),
};
