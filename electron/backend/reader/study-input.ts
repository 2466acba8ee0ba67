import { invalidInput, Refusal } from '../../../core/base/refusal.ts';
import { formatDate, formatList, formatQuoted } from '../../../core/locale/format.ts';
import type { Study } from '../../../core/rates/study.ts';
import { type TableName, type TableRow, TABLES } from '../../../core/rates/tables.ts';
import type { Warning } from '../../../core/trace/warning.ts';
import { localDate } from '../base/clock.ts';
import { findTable, readTable } from '../import/study-table.ts';
import { identityOfRefused } from './misplaced.ts';
import { readAside } from './read-aside.ts';

/** Reads a study's tables. A problem names its table, and a column that was not used becomes a warning. */
export class StudyInput {
  private readonly warnings: Warning[] = [];

  /** `content` is a file in base 64, and `field` its name in the input. */
  async needed<Name extends TableName>(
    name: Name,
    field: string,
    content: string,
  ): Promise<TableRow<Name>[]> {
    const { title } = TABLES[name];
    let isTheTable = false;
    try {
      const read = await readAside('rows', content);
      isTheTable = findTable(name, read) !== undefined;
      const { rows, ignored } = readTable(name, read);
      if (ignored.length > 0)
        this.warnings.push({
          code: 'ignored-columns',
          message: `${title}: colunas não usadas: ${formatList(ignored.map(formatQuoted))}.`,
        });
      return rows;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const advice = isTheTable ? undefined : (await identityOfRefused(content)).advice;
      throw invalidInput([`${title}:`, error.message, advice].filter(Boolean).join(' '), field);
    }
  }

  async optional<Name extends TableName>(
    name: Name,
    field: string,
    content: string | undefined,
  ): Promise<TableRow<Name>[] | undefined> {
    return content === undefined ? undefined : this.needed(name, field, content);
  }

  warning<Result extends Study>(study: Result): Result {
    const day = 'date' in study && typeof study.date === 'string' ? study.date : '';
    const message = `As taxas são de ${formatDate(day)}, uma data futura, e ninguém pode tê-las publicado. O resultado não é oficial.`;
    const early = day > localDate() ? [{ code: 'assumed-market-data', message }] : [];
    return { ...study, warnings: [...early, ...this.warnings, ...study.warnings] };
  }
}
