// The rows that a portfolio is made of. Amounts are in reais, as exact decimals.
import type { IsoDate } from '../calendar/dates.ts';

/** What a contract is called and where it is kept. */
export interface Identity {
  id: number;
  name: string;
  code: string;
  counterparty: string;
  /** The main portfolio has no name. */
  portfolio?: string;
}

export const MAIN_PORTFOLIO = 'Principal';

export const portfolioOf = ({ portfolio }: Pick<Identity, 'portfolio'>): string =>
  portfolio || MAIN_PORTFOLIO;

/** A figure that may be wrong has a caveat. One that could not be worked out has only the problem. */
export type Measured<Figures> =
  | (Figures & { caveat?: string; problem?: undefined })
  | ({ [Name in keyof Figures]?: undefined } & { caveat?: undefined; problem: string });

export interface PricedLot {
  date: IsoDate;
  quantity: number;
  rate: string;
  pu: string;
  amount: string;
}

export interface AtRate {
  rate?: string;
  pu?: string;
  amount: string;
  /** What is left of each purchase, at its own rate. */
  lots?: PricedLot[];
}

export interface Risk {
  /** In business days. */
  duration: string;
  /** What the position loses when the paper's own rate rises by one basis point. */
  dv01?: string;
}

/** `opening + bought − sold + earned − interestPaid − amortizationPaid = closing`, to the centavo. */
export interface Income {
  opening: string;
  bought: string;
  sold: string;
  interest: string;
  correction: string;
  /** What was gained by buying below the curve or selling above it. */
  trading: string;
  /** The interest, the correction and the trading together. */
  earned: string;
  interestPaid: string;
  amortizationPaid: string;
  closing: string;
  caveat?: string;
}

export const STATUS_NAMES = {
  held: 'Em carteira',
  future: 'Futuro',
  matured: 'Vencido',
  sold: 'Vendido',
  refused: 'Recusado',
};

export interface PositionRow extends Identity {
  product: string;
  /** The remuneration as the market says it. */
  conditions: string;
  issuer: string;
  indexer: string;
  maturityDate: IsoDate;
  status: keyof typeof STATUS_NAMES;
  /** Why a refused row has no value, and the series that it lacks, if that is why. */
  refusal?: { message: string; series?: string };
  quantity?: number;
  pu?: string;
  /** The rate that a federal bond accrues at. */
  curveRate?: string;
  /** A bond's value on the curve. A forward has none. */
  amount?: string;
  /** Everything that the user should know about `amount`. The caveat is among them. */
  warnings: string[];
  caveat?: string;
  atPurchase?: Measured<AtRate>;
  atMarket?: Measured<AtRate>;
  risk?: Measured<Risk>;
  income?: Measured<Income>;
  /** A forward's notional is in `unit`, a currency or a commodity, and is never added to reais. Its `value` is in reais. */
  forward?: { notional?: string; unit: string; value?: Measured<{ amount: string }> };
}

export interface CashRow extends Identity {
  paymentDate: IsoDate;
  label: string;
  interest?: string;
  amortization?: string;
  /** A forward's settlement is negative when it is paid. */
  amount?: string;
  /** A projected amount says here what it assumes. */
  caveat?: string;
  problem?: string;
}
