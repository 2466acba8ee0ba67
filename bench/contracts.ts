// The contracts that the benchmark times.

export const diPaper = (
  issueDate: string,
  maturityDate: string,
): { rulebook: 'cetip21'; instrument: object } => ({
  rulebook: 'cetip21',
  instrument: {
    product: 'DEBENTURE',
    issueDate,
    maturityDate,
    faceValue: '1000',
    floating: { index: 'di', percent: '100' },
    fixed: { rate: '1.25' },
  },
});

export const AN_NDF = { product: 'FX-FORWARD' } as const;
export const A_TARF = { product: 'TARF' } as const;

export const ANTICIPATION = {
  rulebook: 'termo',
  date: '2025-02-17',
  instrument: {
    product: 'FX-FORWARD',
    side: 'buyer',
    tradeDate: '2025-01-02',
    maturityDate: '2026-01-02',
    baseCurrency: 'USD',
    quoteCurrency: 'BRL',
    notional: '1000000',
    forwardRate: '6.1',
  },
  anticipation: { notional: '400000', parity: '5.9', discountRate: '14.5' },
} as const;

export const ONE_FEDERAL_BOND = {
  rulebook: 'anbima',
  date: '2025-02-11',
  rate: '14.12',
  instrument: { product: 'LTN', maturityDate: '2025-07-01' },
};

/** Whether a request is for a federal bond that QuantLib, the benchmark's peer, can price too. */
export const isPricedByPeer = (line: string): boolean => /"(LTN|NTN-F|NTN-B)"/.test(line);

/** A thirty-year IPCA paper that pays interest and amortizes every so many days, valued on the eve of its maturity. */
export function longPaper(everyCalendarDays: number, convention?: 'written' | 'observed'): object {
  const schedule = { from: '1995-07-15', everyCalendarDays };
  return {
    ...(convention ? { rulebook: 'anbima', convention } : { rulebook: 'cetip21' }),
    date: '2025-01-14',
    instrument: {
      product: 'DEBENTURE',
      issueDate: '1995-06-15',
      maturityDate: '2025-01-15',
      faceValue: '1000',
      indexation: { index: 'ipca', frequency: 'daily' },
      fixed: { rate: '6' },
      interestSchedule: schedule,
      amortization: { base: 'vne', schedule },
    },
  };
}
