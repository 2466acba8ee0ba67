import { invalidInput, type Refusal } from '../../../core/refusal.ts';
import type { Terms } from '../../../core/request.ts';
import type { Database } from './database.ts';

export interface ContractData {
  name: string;
  /** Código IF or ISIN. */
  code: string;
  counterparty: string;
  notes: string;
  terms: Terms;
  /** The request's `market.assume`. */
  assumptions: Record<string, string>;
}

export interface SavedContract extends ContractData {
  id: number;
}

type Row = Omit<SavedContract, 'terms' | 'assumptions'> & { terms: string; assumptions: string };

const SELECT =
  'SELECT id, name, code, counterparty, notes, terms, assumptions FROM contracts WHERE deleted_at IS NULL';

const notFound = (): Refusal =>
  invalidInput('Este contrato não está na carteira. Ele pode ter sido excluído.', 'id');

export class ContractStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  list(): SavedContract[] {
    return this.database.prepare<[], Row>(`${SELECT} ORDER BY id`).all().map(fromRow);
  }

  get(id: number): SavedContract {
    const row = this.database.prepare<[number], Row>(`${SELECT} AND id = ?`).get(id);
    if (!row) throw notFound();
    return fromRow(row);
  }

  add(contract: ContractData): SavedContract {
    const { lastInsertRowid } = this.database
      .prepare(
        `INSERT INTO contracts (name, code, counterparty, notes, terms, assumptions, created_at, updated_at)
         VALUES (:name, :code, :counterparty, :notes, :terms, :assumptions, :now, :now)`,
      )
      .run(toRow(contract));
    return this.get(Number(lastInsertRowid));
  }

  /** All or none. One that is there already, with the same name and terms, is not added again. Gives the new ids. */
  addNew(contracts: ContractData[]): number[] {
    const keyOf = ({ name, code, terms }: ContractData): string => JSON.stringify([name, code, terms]);
    return this.database
      .transaction(() => {
        const known = new Set(this.list().map(keyOf));
        return contracts
          .filter((contract) => !known.has(keyOf(contract)))
          .map((contract) => this.add(contract).id);
      })
      .immediate();
  }

  /** Saving a contract that was deleted in another window brings it back, so that the edit is not lost. */
  update(id: number, contract: ContractData): SavedContract {
    this.database
      .prepare(
        `UPDATE contracts SET name = :name, code = :code, counterparty = :counterparty, notes = :notes, terms = :terms,
           assumptions = :assumptions, updated_at = :now, deleted_at = NULL WHERE id = :id`,
      )
      .run({ ...toRow(contract), id });
    return this.get(id);
  }

  /** Reads and writes under one lock, so that a change made meanwhile in another window is not lost. */
  change(id: number, changed: (contract: SavedContract) => ContractData): SavedContract {
    return this.database.transaction(() => this.update(id, changed(this.get(id)))).immediate();
  }

  /** A deleted contract is only hidden, which is what lets the deletion be undone. */
  setDeleted(id: number, isDeleted: boolean): void {
    const { changes } = this.database
      .prepare('UPDATE contracts SET deleted_at = ? WHERE id = ?')
      .run(isDeleted ? new Date().toISOString() : null, id);
    if (changes === 0) throw notFound();
  }
}

function toRow({
  name,
  code,
  counterparty,
  notes,
  terms,
  assumptions,
}: ContractData): Record<string, string> {
  const now = new Date().toISOString();
  return {
    name,
    code,
    counterparty,
    notes,
    terms: JSON.stringify(terms),
    assumptions: JSON.stringify(assumptions),
    now,
  };
}

function fromRow(row: Row): SavedContract {
  return {
    ...row,
    terms: JSON.parse(row.terms) as Terms,
    assumptions: JSON.parse(row.assumptions) as Record<string, string>,
  };
}
