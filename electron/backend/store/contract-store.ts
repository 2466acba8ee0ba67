import { invalidInput, type Refusal } from '../../../core/base/refusal.ts';
import type { Terms } from '../../../core/engine/request.ts';
import type { Owned } from '../../../core/portfolio/trades.ts';
import type { Database } from './database.ts';

export interface ContractData extends Owned {
  name: string;
  /** The contract's Código IF or ISIN. */
  code: string;
  counterparty: string;
  notes: string;
  /** It is absent for the main portfolio. */
  portfolio?: string;
}

export interface SavedContract extends ContractData {
  id: number;
  /** After a restore, the same id may belong to a different contract. The time of creation tells the two apart. */
  createdAt: string;
  /** This instant increases with every change. */
  updatedAt: string;
}

/** A contract's timestamps as a client last saw them. A write is refused if the stored ones are different. */
export type Seen = Partial<Pick<SavedContract, 'createdAt' | 'updatedAt'>>;

type Dealings = Pick<Owned, 'purchases' | 'sales' | 'statedRate'>;

type Row = Omit<SavedContract, keyof Owned> & Record<'terms' | 'assumptions' | 'dealings', string>;

const SELECT =
  'SELECT id, name, code, counterparty, notes, portfolio, terms, assumptions, dealings, created_at AS createdAt, updated_at AS updatedAt FROM contracts WHERE deleted_at IS NULL';

const INSERT = `INSERT INTO contracts (name, code, counterparty, notes, portfolio, terms, assumptions, dealings, created_at, updated_at)
  VALUES (:name, :code, :counterparty, :notes, :portfolio, :terms, :assumptions, :dealings, :now, :now)`;

const UPDATE = `UPDATE contracts SET name = :name, code = :code, counterparty = :counterparty, notes = :notes,
  portfolio = :portfolio, terms = :terms, assumptions = :assumptions, dealings = :dealings, updated_at = :now WHERE id = :id`;

const notFound = (): Refusal =>
  invalidInput('Este contrato não está na carteira. Ele pode ter sido excluído.', 'id');

export class ContractStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  /** Lists the contracts whose ids are from `first` to `last`, in that order. */
  list(first = 1, last = Number.MAX_SAFE_INTEGER): SavedContract[] {
    return this.database
      .prepare<[number, number], Row>(`${SELECT} AND id BETWEEN ? AND ? ORDER BY id`)
      .all(first, last)
      .map(fromRow);
  }

  ids(): number[] {
    return this.database
      .prepare<[], number>('SELECT id FROM contracts WHERE deleted_at IS NULL ORDER BY id')
      .pluck()
      .all();
  }

  /** The names of the portfolios that have contracts. The main one's is the empty text. */
  portfolios(): string[] {
    return this.database
      .prepare<[], string>(
        'SELECT DISTINCT portfolio FROM contracts WHERE deleted_at IS NULL ORDER BY portfolio',
      )
      .pluck()
      .all();
  }

  /** The id of the last contract that was saved by a version without portfolios. It is 0 if there is none. */
  lastBeforePortfolios(): number {
    const query = "SELECT value FROM settings WHERE name = 'lastContractBeforePortfolios'";
    return Number(this.database.prepare(query).pluck().get() ?? 0);
  }

  withCode(code: string): SavedContract[] {
    return this.database
      .prepare<[string], Row>(`${SELECT} AND code = ? COLLATE NOCASE`)
      .all(code)
      .map(fromRow);
  }

  get(id: number): SavedContract {
    const row = this.database.prepare<[number], Row>(`${SELECT} AND id = ?`).get(id);
    if (!row) throw notFound();
    return fromRow(row);
  }

  add(contract: ContractData): SavedContract {
    return this.get(Number(this.database.prepare(INSERT).run(toRow(contract)).lastInsertRowid));
  }

  /** Adds many contracts, and returns their ids. */
  addAll(contracts: ContractData[]): number[] {
    const insert = this.database.prepare(INSERT);
    return this.together(() =>
      contracts.map((contract) => Number(insert.run(toRow(contract)).lastInsertRowid)),
    );
  }

  /** Runs `work` under one lock. Either all of its writes are kept, or none. */
  together<Outcome>(work: () => Outcome): Outcome {
    return this.database.transaction(work).immediate();
  }

  /** Reads and writes under one lock, so that a change made meanwhile in another window is not lost. */
  change(id: number, seen: Seen, changed: (contract: SavedContract) => ContractData): SavedContract {
    return this.database
      .transaction(() => {
        const current = this.asSeen(id, seen);
        // Two changes within a millisecond, or a clock set back, must still give a new instant.
        const now = new Date(Math.max(Date.now(), Date.parse(current.updatedAt) + 1)).toISOString();
        this.database.prepare(UPDATE).run({ ...toRow(changed(current)), now, id });
        return this.get(id);
      })
      .immediate();
  }

  delete(id: number, seen: Seen): void {
    this.database.transaction(() => this.setDeleted(this.asSeen(id, seen).id, true)).immediate();
  }

  private asSeen(id: number, seen: Seen): SavedContract {
    const current = this.get(id);
    const { createdAt = current.createdAt, updatedAt = current.updatedAt } = seen;
    if (createdAt === current.createdAt && updatedAt === current.updatedAt) return current;
    throw invalidInput(
      'O contrato mudou em outra janela, ou em uma restauração, depois que você o abriu. Nada foi alterado.',
      'updatedAt',
    );
  }

  /** Undoes `addAll`, except for the contracts that were edited since. It returns how many of those it kept. */
  deleteUnedited(ids: number[]): number {
    const edited = this.database.prepare<[number]>(
      'SELECT 1 FROM contracts WHERE id = ? AND updated_at <> created_at',
    );
    return this.database
      .transaction(() => {
        const unedited = ids.filter((id) => edited.get(id) === undefined);
        for (const id of unedited) this.setDeleted(id, true);
        return ids.length - unedited.length;
      })
      .immediate();
  }

  /** A deleted contract is only hidden, which is what lets the deletion be undone. */
  setDeleted(id: number, isDeleted: boolean): void {
    const { changes } = this.database
      .prepare('UPDATE contracts SET deleted_at = ? WHERE id = ?')
      .run(isDeleted ? new Date().toISOString() : null, id);
    if (changes === 0) throw notFound();
  }
}

function toRow(contract: ContractData): Record<string, string> {
  const { name, code, counterparty, notes, portfolio = '', terms, assumptions } = contract;
  const { purchases, sales, statedRate } = contract;
  const dealings: Dealings = {
    purchases: purchases?.length ? purchases : undefined,
    sales: sales?.length ? sales : undefined,
    statedRate,
  };
  return {
    name,
    code,
    counterparty,
    notes,
    portfolio,
    terms: JSON.stringify(terms),
    assumptions: JSON.stringify(assumptions),
    dealings: JSON.stringify(dealings),
    now: new Date().toISOString(),
  };
}

function fromRow({ portfolio, dealings, ...row }: Row): SavedContract {
  return {
    ...row,
    ...(portfolio && { portfolio }),
    terms: JSON.parse(row.terms) as Terms,
    assumptions: JSON.parse(row.assumptions) as Record<string, string>,
    ...(JSON.parse(dealings) as Dealings),
  };
}
