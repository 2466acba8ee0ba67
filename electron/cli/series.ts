import { basename } from 'node:path';
import { formatCount, formatQuoted, formatSpan } from '../../core/locale/format.ts';
import { describeSeries } from '../../core/market/series.ts';
import { readWhole } from './input.ts';
import { CommandFailure, print, type Session } from './session.ts';

export interface ImportOptions {
  series: string;
  replace?: boolean;
}

export async function importSeries(
  { call }: Session,
  path: string,
  { series, replace }: ImportOptions,
): Promise<void> {
  const content = (await readWhole(path)).toString('base64');
  const fileName = path === '-' ? '(entrada padrão)' : basename(path);
  const { first, last, added, equal, changed } = await call('series.import', {
    series,
    fileName,
    content,
    replace,
  });
  const counts = [
    formatCount(added, 'valor novo', 'valores novos'),
    formatCount(equal, 'igual', 'iguais'),
    formatCount(changed, 'substituído', 'substituídos'),
  ];
  await print(
    `${describeSeries(series).name}, ${formatSpan(first?.date ?? '', last?.date ?? '')}: ${counts.join(', ')}.`,
  );
}

export async function printSeries({ call }: Session, series: string): Promise<void> {
  const rows = await call('series.read', { series });
  if (rows.length === 0) {
    throw new CommandFailure(
      `A série ${formatQuoted(series)} não tem valores guardados. Use “aferir import” para carregá-la.`,
    );
  }
  await print(['date,value', ...rows.map(({ date, value }) => `${date},${value}`)].join('\n'));
}
