import { basename } from 'node:path';
import { formatCount } from '../../core/locale/format.ts';
import {
  checkedInTurn,
  type CheckedRow,
  outcomeTable,
  rowCountOf,
  summaryOf,
} from '../backend/book/outcome.ts';
import { csvLines, tableAsCsv } from '../backend/export/csv.ts';
import { checkKeepOptions, type KeepOptions, saveSheet, writeReport } from './book-keep.ts';
import { mappingOf, type MappingOptions, questionsOn, refuseUnmatched } from './book-mapping.ts';
import { EXIT } from './failure.ts';
import { readJsonObject, readWhole } from './input.ts';
import { formatOf, writeNew } from './output.ts';
import { print, type Session } from './session.ts';

export interface BookOptions extends MappingOptions, KeepOptions {
  date?: string;
  market?: string;
  out?: string;
  template?: boolean;
}

export async function book(
  { call }: Session,
  path: string,
  { date, out, ...options }: BookOptions,
): Promise<void> {
  if (options.template) {
    formatOf(path, ['xlsx']);
    await writeNew(path, await call('export.template', {}));
    return;
  }
  checkKeepOptions(options);
  const format = out ? formatOf(out, ['xlsx', 'csv']) : 'csv';
  const market = options.market ? await readJsonObject(options.market) : undefined;
  const mapping = mappingOf(options);
  const content = (await readWhole(path)).toString('base64');
  const opened = await call('book.read', { content, fileName: basename(path), date, mapping });
  const { layout, pages, notes, own } = opened;
  refuseUnmatched(mapping, opened);
  for (const note of [...(own?.notes ?? []), ...notes, ...questionsOn(opened)]) console.error(note);
  if (options.remember && own)
    await call('book.remember', { signature: own.signature, mapping: own.mapping });

  const total = rowCountOf(pages);
  const hasSheets = layout.kind === 'contracts' && layout.sections.some(({ sheet }) => sheet);
  const table = outcomeTable([], hasSheets);
  // CSV output is kept as text, which takes a tenth of the RAM that rows would.
  const csv = [tableAsCsv(table)];
  const outcomes: Pick<CheckedRow, 'status' | 'caveat' | 'isOnlyTheirs'>[] = [];
  const reported: CheckedRow[] = [];
  for await (const some of checkedInTurn(pages, (page, from) =>
    call('book.check', { layout, page, from, date, market }),
  )) {
    const { rows } = outcomeTable(some, hasSheets);
    if (format === 'csv') csv.push(csvLines(rows));
    else table.rows.push(...rows);
    outcomes.push(...some.map(({ status, caveat, isOnlyTheirs }) => ({ status, caveat, isOnlyTheirs })));
    if (options.report) reported.push(...some);
    if (process.stderr.isTTY) process.stderr.write(`${outcomes.length} de ${total}\r`);
  }

  if (!out) for (const lines of csv) await print(lines.slice(0, -1));
  else
    await writeNew(
      out,
      format === 'csv' ? Buffer.from(csv.join('')) : await call('export.table', { format, ...table }),
    );
  console.error(`${formatCount(total, 'linha', 'linhas')}: ${summaryOf(outcomes)}.`);
  if (options.report)
    await writeReport(call, options.report, {
      name: basename(path),
      rows: reported,
      notes: [...(own?.notes ?? []), ...notes],
    });
  if (options.save) await saveSheet(call, { layout, date, pages: pages.map(({ text }) => text) }, options);
  if (outcomes.some(({ status }) => status === 'refused')) process.exitCode = EXIT.refused;
}
