import type { Market } from '../../../core/market/market.ts';
import { Backups } from './backups.ts';
import { ContractStore } from './contract-store.ts';
import { CurveStore } from './curve-store.ts';
import { openDatabase } from './database.ts';
import { DebentureStore } from './debenture-store.ts';
import { LayoutStore } from './layout-store.ts';
import { MarketWriter } from './market-writer.ts';
import { PublicationStore } from './publication-store.ts';
import { ReleaseStore } from './release-store.ts';
import { SeriesStore } from './series-store.ts';
import { SettingsStore } from './settings-store.ts';
import { marketSnapshots } from './snapshot.ts';

export interface Store {
  series: SeriesStore;
  releases: ReleaseStore;
  curves: CurveStore;
  publications: PublicationStore;
  debentures: DebentureStore;
  writer: MarketWriter;
  contracts: ContractStore;
  settings: SettingsStore;
  layouts: LayoutStore;
  backups: Backups;
  /** The market data as it stands now. */
  market: () => Market;
  /** A text that changes whenever this connection or any other writes to the database. */
  revision(): string;
  close(): void;
}

export function openStore(path: string): Store {
  const database = openDatabase(path);
  const data = {
    series: new SeriesStore(database),
    releases: new ReleaseStore(database),
    curves: new CurveStore(database),
    publications: new PublicationStore(database),
  };
  return {
    ...data,
    debentures: new DebentureStore(database),
    writer: new MarketWriter(database, data),
    contracts: new ContractStore(database),
    settings: new SettingsStore(database),
    layouts: new LayoutStore(database),
    backups: new Backups(database),
    market: marketSnapshots(database, data),
    revision: () =>
      String(
        database
          .prepare("SELECT data_version || ' ' || total_changes() FROM pragma_data_version")
          .pluck()
          .get(),
      ),
    close: () => database.close(),
  };
}
