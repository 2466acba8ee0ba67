export interface Warning {
  code: string;
  message: string;
}

/** The warnings which say that the number itself may be wrong. Every screen and export marks a result that has one. */
const CAVEAT_CODES = [
  'assumed-market-data',
  'amortization-base',
  'doubtful-anticipation',
  'doubtful-price',
  'doubtful-anniversary',
  'doubtful-terms',
] as const;

export type CaveatCode = (typeof CAVEAT_CODES)[number];

export const isCaveat = ({ code }: Warning): boolean => (CAVEAT_CODES as readonly string[]).includes(code);

/** The caveats among the warnings as one text, or undefined if there are none. */
export const caveatIn = (warnings: readonly Warning[]): string | undefined =>
  distinctWarnings(warnings.filter(isCaveat))
    .map(({ message }) => message)
    .join(' ') || undefined;

const distinctWarnings = (warnings: readonly Warning[]): Warning[] => [
  ...new Map(warnings.map((warning) => [warning.message, warning])).values(),
];
