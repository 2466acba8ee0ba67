// Tells a pasted table's purchases from its sales, so that neither lands in the other's list.
import { formatQuoted } from '../../../core/locale/format.ts';
import { folded } from '../../../core/locale/read.ts';
import type { PastedTable, Sorted } from '../../forms/pasted-table.ts';

type Side = 'purchase' | 'sale';

const SIDES: Side[] = ['purchase', 'sale'];

const WORDS: Record<Side, RegExp> = {
  purchase: /^[cb]$|\b(compra|aplica|aquisi|subscri|entrada|buy)/,
  sale: /^[vs]$|\b(vend[ai]|resgate|aliena|saida|sell)/,
};

const LISTS: Record<Side, string> = { purchase: 'Compras', sale: 'Vendas' };

const SIDE_HEADER = /^(c ?\/? ?v|compra.*venda|buy.*sell|b\/s|e\/s|side|lado|sentido)$/;
/** A credit is a purchase in a statement of papers, and a sale in one of money. */
const LEDGER_HEADER = /^(d ?\/ ?c|c ?\/ ?d|deb.*cred.*|cred.*deb.*)$/;

export const QUANTITY_HEADER = /q(uan)?t|titulos/;
const NEGATIVE_COUNT = /^(?:[-−]\s*([\d.]+)|\(([\d.]+)\))$/;

/** Undefined where the text names neither side, or both. */
function sideIn(text = ''): Side | undefined {
  const [side, other] = SIDES.filter((one) => WORDS[one].test(folded(text)));
  return other ? undefined : side;
}

/** The positions of the columns that speak of each row's side. */
function sideColumns({ names, lines }: PastedTable): number[] {
  // Without a header that says so, a B may be a rating and an S a "sim".
  const tells = (cell = ''): boolean => sideIn(cell) !== undefined && !/^[bs]$/i.test(cell);
  return names.flatMap((name, position) => {
    const cells = lines.map((line) => line[position] ?? '');
    const isNamed = [SIDE_HEADER, LEDGER_HEADER].some((header) => header.test(folded(name)));
    const isBuySell = /^(?=.*b)(?=.*s)[bs]+$/i.test(cells.join(''));
    return isNamed || isBuySell || cells.some(tells) ? position : [];
  });
}

const mayBeQuantity = ({ names, hasHeader }: PastedTable, position: number): boolean =>
  !hasHeader || QUANTITY_HEADER.test(folded(names[position] ?? ''));

/** Why a table with no column of sides may still hold trades of the other side. */
function doubtAbout(table: PastedTable, own: Side): string | undefined {
  const { names, lines, leftOut } = table;
  for (const text of [...names, ...leftOut]) {
    const side = text.length > 1 ? sideIn(text) : undefined;
    if (side && side !== own)
      return `${formatQuoted(text)} parece ser da lista ${LISTS[side]}. Cole aqui só as ${LISTS[own].toLowerCase()}, ou inclua uma coluna C/V.`;
  }
  const isSigned = lines.some((line) =>
    line.some((cell, position) => mayBeQuantity(table, position) && NEGATIVE_COUNT.test(cell)),
  );
  return isSigned
    ? 'Há quantidades negativas. Inclua uma coluna C/V, ou cole as compras e as vendas em separado, sem sinal.'
    : undefined;
}

/** Sorts a table that was pasted in the list of `own`. */
export function sortTrades(table: PastedTable, own: Side): Sorted {
  const { names, lines } = table;
  const columns = sideColumns(table);
  if (columns.length === 0) {
    const refusal = doubtAbout(table, own);
    return refusal ? { refusal } : { table, isForSibling: [] };
  }
  const readable = columns.filter((position) => !LEDGER_HEADER.test(folded(names[position] ?? '')));
  const sides = lines.map((line) => {
    const [side, other] = new Set(readable.flatMap((position) => sideIn(line[position]) ?? []));
    return other ? undefined : side;
  });
  const unclear = sides.indexOf(undefined);
  if (unclear >= 0)
    return {
      refusal: `Não dá para saber se a linha ${unclear + 1} é compra ou venda. Use uma só coluna para isso, chamada C/V, com C ou V em cada linha.`,
    };
  const isKept = (_cell: string, position: number): boolean => !columns.includes(position);
  // The side is known, so a quantity's sign only repeats it.
  const unsigned = (cell: string, position: number): string =>
    mayBeQuantity(table, position) ? cell.replace(NEGATIVE_COUNT, '$1$2') : cell;
  return {
    table: {
      ...table,
      names: names.filter(isKept),
      lines: lines.map((line) => line.map(unsigned).filter(isKept)),
    },
    isForSibling: sides.map((side) => side !== own),
  };
}
