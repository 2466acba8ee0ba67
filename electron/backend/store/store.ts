import { ContractStore } from './contract-store.ts';
import { openDatabase } from './database.ts';
import { SeriesStore } from './series-store.ts';

export interface Store {
  market: SeriesStore;
  contracts: ContractStore;
  close(): void;
}

export function openStore(path: string): Store {
  const database = openDatabase(path);
  return {
    market: new SeriesStore(database),
    contracts: new ContractStore(database),
    close: () => database.close(),
  };
}
