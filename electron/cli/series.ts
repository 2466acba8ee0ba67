import { basename } from 'node:path';
import { formatCount, formatDate, formatQuoted, formatSpan } from '../../core/locale/format.ts';
import { describeSeries, DI_CURVE } from '../../core/market/series.ts';
import type { InputOf } from '../backend/backend.ts';
import { readWhole } from './input.ts';
import { CommandFailure, EXIT } from './failure.ts';
import { print, type Session } from './session.ts';

export type ImportOptions = Omit<InputOf<'import.run'>, 'fileName' | 'content'>;

/** Each file is stored or refused alone, and is undone alone. */
export async function importFiles(session: Session, paths: string[], options: ImportOptions): Promise<void> {
  const [only] = paths;
  if (only !== undefined && paths.length === 1) return importFile(session, only, options);
  if (options.date !== undefined)
    throw new CommandFailure('--date é o dia de um só arquivo. Importe-o à parte.', EXIT.wrongCall);
  let refused = 0;
  for (const path of paths) {
    await print(`${path}:`);
    try {
      await importFile(session, path, options);
    } catch (error) {
      if (!(error instanceof CommandFailure)) throw error;
      console.error(`aferir: ${path}: ${error.message}`);
      refused += 1;
      process.exitCode = Math.max(Number(process.exitCode ?? 0), error.status);
    }
  }
  const counts = [
    formatCount(paths.length - refused, 'importado', 'importados'),
    formatCount(refused, 'recusado', 'recusados'),
  ];
  await print(`${formatCount(paths.length, 'arquivo', 'arquivos')}: ${counts.join(', ')}.`);
}

async function importFile({ call }: Session, path: string, options: ImportOptions): Promise<void> {
  const content = (await readWhole(path)).toString('base64');
  const { id, notes, series, doubts } = await call('import.run', {
    ...options,
    content,
    fileName: path === '-' ? '(entrada padrão)' : basename(path),
  });
  const lines = series.map(({ series: name, first, last, added, equal, changed }) => {
    const counts = [
      formatCount(added, 'valor novo', 'valores novos'),
      formatCount(equal, 'igual', 'iguais'),
      formatCount(changed, 'substituído', 'substituídos'),
    ];
    return `${describeSeries(name).name}, ${formatSpan(first.date, last.date)}: ${counts.join(', ')}.`;
  });
  for (const doubt of doubts) console.error(`Atenção: ${doubt}`);
  await print([...notes, ...lines, ...(id ? [`Para desfazer: aferir undo ${id}`] : [])].join('\n'));
}

async function curveLines({ call }: Session): Promise<string[]> {
  const lines: string[] = [];
  for (const date of (await call('curve.read', { date: '1995-01-01' })).dates) {
    const { curve } = await call('curve.read', { date });
    lines.push(...(curve?.vertices ?? []).map((vertex) => `${date},${vertex.date},${vertex.rate}`));
  }
  return lines;
}

export async function printSeries(session: Session, series: string): Promise<void> {
  const isCurve = series === DI_CURVE;
  const lines = isCurve
    ? await curveLines(session)
    : (await session.call('series.read', { series })).map(({ date, value }) => `${date},${value}`);
  if (lines.length === 0)
    throw new CommandFailure(
      `A série ${formatQuoted(series)} não tem valores guardados. Use “aferir sync” ou “aferir import”.`,
    );
  await print([isCurve ? 'date,maturity,rate' : 'date,value', ...lines].join('\n'));
}

/** Undoes a write of market data or, without an id, lists the writes that can be undone. */
export async function undo({ call }: Session, id: number | undefined): Promise<void> {
  if (id !== undefined) {
    await call('import.undo', { id });
    await print(`A gravação ${id} foi desfeita.`);
    return;
  }
  // A series is listed by the id that the other commands take. A publisher's table has no such id.
  const nameOf = (series: string): string =>
    series.startsWith('@') ? formatQuoted(describeSeries(series).name) : series;
  const lines = (await call('import.list', {})).map(
    (write) =>
      `${write.id}\t${formatDate(write.recordedOn)}\t${write.name || 'digitado'}\t${write.series.map(nameOf).join(' ')}\t${formatCount(write.count, 'valor', 'valores')}`,
  );
  await print(lines.join('\n') || 'Não há gravações a desfazer.');
}
