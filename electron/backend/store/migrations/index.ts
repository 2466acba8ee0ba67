import seriesAndContracts from './001-series-and-contracts.ts';
import publications from './002-publications.ts';
import portfolios from './003-portfolios.ts';

/** A database's version is how many of these it has had. A released migration never changes. */
export const MIGRATIONS: readonly string[] = [seriesAndContracts, publications, portfolios];
