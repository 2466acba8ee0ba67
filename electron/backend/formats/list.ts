import { AMORTIZATION_SCHEDULES } from './amortization-schedules.ts';
import { ANBIMA_BOND_RATES } from './anbima-bond-rates.ts';
import { ANBIMA_DEBENTURE_RATES } from './anbima-debenture-rates.ts';
import { ANBIMA_INDICATORS } from './anbima-indicators.ts';
import { ANBIMA_PROJECTIONS } from './anbima-projections.ts';
import { ANBIMA_VNA } from './anbima-vna.ts';
import { ANBIMA_ZERO_CURVES } from './anbima-zero-curves.ts';
import { B3_DI_HISTORY } from './b3-di-history.ts';
import { B3_DI_RATE } from './b3-di-rate.ts';
import { B3_PRICE_REPORT } from './b3-price-report.ts';
import { B3_REFERENCE_RATES } from './b3-reference-rates.ts';
import { B3_SWAP_RATES } from './b3-swap-rates.ts';
import { BCB_OLINDA } from './bcb-olinda.ts';
import { BCB_PTAX_BULLETIN } from './bcb-ptax-bulletin.ts';
import { BCB_SGS } from './bcb-sgs.ts';
import { CETIP_DAILY_DI } from './cetip-daily-di.ts';
import { CONTRACTS_SHEET, OWN_SHEET } from './contracts-sheet.ts';
import { DI_FUTURES_TABLE } from './di-futures-table.ts';
import type { Format } from './format.ts';
import { IBGE_HISTORY } from './ibge-history.ts';
import { IBGE_RELEASE_CALENDAR } from './ibge-release-calendar.ts';
import { IBGE_SIDRA } from './ibge-sidra.ts';
import { IPEADATA } from './ipeadata.ts';
import { BACKUP, REQUESTS, SAVED_CALCULATION } from './own-files.ts';
import { SND_AGENDA } from './snd-agenda.ts';
import { SND_CHARACTERISTICS } from './snd-characteristics.ts';
import { SND_HISTORY } from './snd-history.ts';
import { TREASURY_PRICES } from './treasury-prices.ts';

/**
 * Every kind of file that Aferir knows. Import, the book, sync, a drop on the window and the help text all use it. The
 * first format to recognise a file takes it. So formats that are not tables come first, then those known by a set of
 * headers, and last the series, which are known by less.
 */
export const FORMATS: readonly Format[] = [
  B3_PRICE_REPORT,
  B3_SWAP_RATES,
  ANBIMA_PROJECTIONS,
  BACKUP,
  SAVED_CALCULATION,
  REQUESTS,
  IBGE_RELEASE_CALENDAR,
  ANBIMA_INDICATORS,
  ANBIMA_VNA,
  ANBIMA_DEBENTURE_RATES,
  B3_REFERENCE_RATES,
  TREASURY_PRICES,
  B3_DI_HISTORY,
  CETIP_DAILY_DI,
  IBGE_HISTORY,
  SND_HISTORY,
  ANBIMA_ZERO_CURVES,
  ANBIMA_BOND_RATES,
  SND_CHARACTERISTICS,
  SND_AGENDA,
  AMORTIZATION_SCHEDULES,
  CONTRACTS_SHEET,
  DI_FUTURES_TABLE,
  BCB_OLINDA,
  IBGE_SIDRA,
  IPEADATA,
  B3_DI_RATE,
  BCB_SGS,
  BCB_PTAX_BULLETIN,
  OWN_SHEET,
];

export type Job = 'import' | 'book';

export const serves = (format: Format, job: Job): boolean =>
  job === 'book' ? 'book' in format : 'columns' in format || 'market' in format;
