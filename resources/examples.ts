import type { IsoDate } from '../core/calendar/dates.ts';
import type { AnbimaRequest, Request } from '../core/request.ts';
import type { Answer } from '../core/result.ts';
import type { ContractData } from '../electron/backend/store/contract-store.ts';
import { ANBIMA_EXAMPLES } from './anbima-examples.ts';
import { REGISTRY_EXAMPLES } from './registry-examples.ts';

/** A figure that an official text prints. */
export interface Printed {
  /** Its name in a result, for its label and format. */
  name: string;
  /** In place of the name's own label. */
  label?: string;
  value: string;
  pick: (answer: Answer) => string | undefined;
  source: string;
  text: string;
}

export interface Example {
  id: string;
  date: IsoDate;
  contract: Pick<ContractData, 'name' | 'notes' | 'terms'> & Partial<Pick<ContractData, 'assumptions'>>;
  /** Makes it an ANBIMA price, with the market figures that its text prints. */
  asked?: Pick<AnbimaRequest, 'rate' | 'market'>;
  /** A history that it cannot do without. */
  needs?: string;
  printed?: Printed;
}

/** Unless it `needs` a series, an example works with an empty store. */
export const EXAMPLES: Example[] = [...REGISTRY_EXAMPLES, ...ANBIMA_EXAMPLES];

export function requestFor({ contract: { terms, assumptions }, date, asked }: Example): Request {
  return {
    ...terms,
    ...(asked && { ...asked, rulebook: 'anbima' }),
    date,
    market: { ...asked?.market, assume: assumptions },
  } as Request;
}
