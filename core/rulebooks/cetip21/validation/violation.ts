import { violationsOf } from '../../../terms/conditions.ts';
import { DOCUMENT } from '../rules.ts';

export const violation = violationsOf(DOCUMENT);
