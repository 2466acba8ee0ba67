import type { RefusalData } from './refusal.ts';
import type { Step } from './trace/step.ts';
import type { Assumption, Warning } from './trace/trace.ts';

export type RequestId = string | number;

export interface Answer {
  id?: RequestId;
  /** Each a decimal at the precision of its rule. */
  values: Record<string, string>;
  events?: never[];
  steps?: Step[];
  assumptions?: Assumption[];
  warnings: Warning[];
}

export interface Refused {
  id?: RequestId;
  error: RefusalData;
}

export type Result = Answer | Refused;
