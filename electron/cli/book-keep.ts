// What `book` does with a sheet besides checking it: it writes the report, and saves the contracts.
import { formatCount } from '../../core/locale/format.ts';
import { describeChange } from '../../core/portfolio/changes.ts';
import type { InputOf } from '../backend/backend.ts';
import { CommandFailure, EXIT } from './failure.ts';
import { formatOf, writeNew } from './output.ts';
import type { Session } from './session.ts';

export interface KeepOptions {
  report?: string;
  save?: boolean;
  replace?: boolean;
  portfolio?: string;
}

const REPORT_FORMATS = ['pdf', 'xlsx'] as const;
const MOST_ROWS_NAMED = 20;

/** Refuses a wrong call before the sheet is checked, which may take a while. */
export function checkKeepOptions({ report, save, replace, portfolio }: KeepOptions): void {
  if (report) formatOf(report, REPORT_FORMATS);
  if (!save && (replace ?? portfolio !== undefined))
    throw new CommandFailure('--replace e --portfolio só valem com --save.', EXIT.wrongCall);
}

export async function writeReport(
  call: Session['call'],
  path: string,
  content: Omit<InputOf<'export.report'>, 'format'>,
): Promise<void> {
  await writeNew(path, await call('export.report', { ...content, format: formatOf(path, REPORT_FORMATS) }));
}

/** New contracts are always saved. Updates are listed, and are made only with `replace`. */
export async function saveSheet(
  call: Session['call'],
  sheet: InputOf<'book.plan'>,
  { replace = false, portfolio }: KeepOptions,
): Promise<void> {
  const { added, unchanged, updates, leftOut, warnings, caveats } = await call('book.keep', {
    ...sheet,
    portfolio,
    replace,
  });
  for (const { line, name, changes } of updates)
    console.error(`Linha ${line}, ${name}. ${changes.map(describeChange).join('. ')}.`);
  for (const { line, name, message } of warnings)
    console.error(`Atenção: linha ${line}, ${name}. ${message}`);
  for (const { line, name, message } of caveats.slice(0, MOST_ROWS_NAMED))
    console.error(`Fica com ressalva a linha ${line}, ${name}. ${message}`);
  if (caveats.length > MOST_ROWS_NAMED)
    console.error(`Ao todo, ${formatCount(caveats.length, 'linha', 'linhas')} ficam com ressalva.`);
  console.error(`${formatCount(added, 'contrato novo', 'contratos novos')} na carteira.`);
  if (unchanged > 0) console.error(`Ficam de fora os que já estavam nela, sem mudança: ${unchanged}.`);
  for (const { line, name, reason } of leftOut.slice(0, MOST_ROWS_NAMED))
    console.error(`Não foi guardada a linha ${line}, ${name}. ${reason}`);
  if (leftOut.length > MOST_ROWS_NAMED)
    console.error(`Ao todo, ${formatCount(leftOut.length, 'linha', 'linhas')} não foram guardadas.`);
  if (updates.length === 0) return;
  if (replace)
    console.error(`${formatCount(updates.length, 'contrato atualizado', 'contratos atualizados')}.`);
  else {
    console.error(
      `${formatCount(updates.length, 'contrato mudaria, e ficou como estava', 'contratos mudariam, e ficaram como estavam')}. Use --replace para atualizar.`,
    );
    process.exitCode = EXIT.refused;
  }
}
