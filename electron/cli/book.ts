import { formatCount } from '../../core/locale/format.ts';
import {
  type BookRow,
  checkedInTurn,
  type CheckedRow,
  outcomeTable,
  summaryOf,
} from '../backend/book/outcome.ts';
import { formatOf, readJsonObject, writeNew } from './export.ts';
import { readWhole } from './input.ts';
import { EXIT, print, type Session } from './session.ts';

export interface BookOptions {
  date?: string;
  market?: string;
  out?: string;
  save?: boolean;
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
  const format = out ? formatOf(out, ['xlsx', 'csv']) : 'csv';
  const market = options.market ? await readJsonObject(options.market) : undefined;
  const { rows, notes } = await call('book.read', {
    content: (await readWhole(path)).toString('base64'),
    date,
  });
  for (const note of notes) console.error(note);

  const withMarket = ({ request, ...row }: BookRow): BookRow => ({
    ...row,
    request: request && { ...request, market: { ...request.market, ...market } },
  });
  const checked: CheckedRow[] = [];
  for await (const some of checkedInTurn(market ? rows.map(withMarket) : rows, (asked) =>
    call('book.check', { rows: asked }),
  )) {
    checked.push(...some);
    if (process.stderr.isTTY) process.stderr.write(`${checked.length} de ${rows.length}\r`);
  }

  const table = await call('export.table', { format, ...outcomeTable(checked) });
  await (out ? writeNew(out, table) : print(Buffer.from(table, 'base64').toString().trimEnd()));
  console.error(`${formatCount(rows.length, 'linha', 'linhas')}: ${summaryOf(checked)}.`);
  if (options.save) {
    const added = await call('contract.addAll', {
      contracts: rows.flatMap(({ contract }) => contract ?? []),
    });
    console.error(`${formatCount(added.length, 'contrato novo', 'contratos novos')} na carteira.`);
  }
  if (checked.some(({ status }) => status === 'refused')) process.exitCode = EXIT.refused;
}
