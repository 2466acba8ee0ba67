// The command line's way of saying what a sheet's columns are, and what holds for all of its rows.
import { formatCount, formatList, formatQuoted } from '../../core/locale/format.ts';
import type { OutputOf } from '../backend/backend.ts';
import { type BookKey, HEADERS } from '../backend/book/columns.ts';
import type { Mapping } from '../backend/book/mapping.ts';
import { keyIn, simplified } from '../backend/tables/sheet.ts';
import { CommandFailure, EXIT } from './failure.ts';

export interface MappingOptions {
  column?: string[];
  set?: string[];
  remember?: boolean;
}

const LEFT_OUT = 'ignorar';

function sidesOf(pair: string, example: string): [string, string] {
  const [, left, right] = /^(.+)=([^=]*)$/s.exec(pair) ?? [];
  if (left === undefined || right === undefined)
    throw new CommandFailure(`${formatQuoted(pair)} não está na forma ${example}.`, EXIT.wrongCall);
  return [left.trim(), right.trim()];
}

function keyOf(name: string): BookKey {
  const key = keyIn(HEADERS, { text: name });
  if (key) return key;
  const names = Object.values(HEADERS).map(([first]) => first);
  throw new CommandFailure(
    `O Aferir não tem a coluna ${formatQuoted(name)}. Há ${formatList(names)}.`,
    EXIT.wrongCall,
  );
}

export function mappingOf({ column = [], set = [] }: MappingOptions): Mapping {
  return {
    columns: column.map((pair) => {
      const [header, name] = sidesOf(pair, `"Vcto final=Vencimento" ou "Limite=${LEFT_OUT}"`);
      return { header, key: ['', LEFT_OUT].includes(simplified(name)) ? '' : keyOf(name) };
    }),
    defaults: Object.fromEntries(
      set.map((pair) => sidesOf(pair, 'Regra=CETIP21')).map(([name, value]) => [keyOf(name), value]),
    ),
  };
}

/** A mapping that names no column of the sheet is a mistake, and must not pass for one that was applied. */
export function refuseUnmatched({ columns, defaults }: Mapping, { layout }: OutputOf<'book.read'>): void {
  const isGiven = columns.length + Object.keys(defaults).length > 0;
  if (isGiven && layout.kind !== 'contracts')
    throw new CommandFailure(
      '--column e --set só valem para uma planilha sua, e este arquivo é de um publicador.',
      EXIT.wrongCall,
    );
  const headers =
    layout.kind === 'contracts'
      ? layout.sections
          .filter(({ isAbsent }) => !isAbsent)
          .flatMap((section) => section.columns.map(({ header }) => header))
      : [];
  const stray = columns.find(({ header }) => !headers.includes(header));
  if (stray)
    throw new CommandFailure(
      `A planilha não tem a coluna ${formatQuoted(stray.header)}, só ${formatList(headers.map(formatQuoted))}.`,
      EXIT.wrongCall,
    );
}

/** Asks once for what many rows lack, and says how to answer for a column that was not understood. */
export function questionsOn({ layout, lacks }: OutputOf<'book.read'>): string[] {
  const columns = layout.kind === 'contracts' ? layout.sections.flatMap((section) => section.columns) : [];
  const doubted = new Set(columns.filter(({ danger }) => danger).map(({ header }) => header));
  return [
    ...lacks.map(({ key, rows }) => {
      const [name] = HEADERS[key];
      return `Falta ${name} em ${formatCount(rows, 'linha', 'linhas')}. Informe para todas com --set "${name}=${key === 'rulebook' ? 'CETIP21' : '…'}", ou diga qual é a coluna com --column.`;
    }),
    ...[...doubted].map(
      (header) =>
        `A coluna ${formatQuoted(header)} pode mudar um preço. Diga o que ela é com --column, ou use --column "${header}=${LEFT_OUT}".`,
    ),
  ];
}
