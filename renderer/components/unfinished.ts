import { createContext } from 'react';

/**
 * True around tables that are still being worked out, or that answer an earlier question. They cannot be copied or
 * exported, because a file would not show that.
 */
export const IsUnfinished = createContext(false);
