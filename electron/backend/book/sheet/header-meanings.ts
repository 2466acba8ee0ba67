// What a header may mean, by the ideas in it.
import type { BookKey } from '../columns.ts';
import { type Idea, type Wording, wordingOf } from './header-words.ts';

/**
 * In a pattern, spaces part the groups and bars part a group's ideas. A header needs one idea of each group, except
 * those that start with `?`, and may have no other idea. So "Taxa de administração" is no rate. Where two headers mean
 * the same column, the one whose pattern comes first has it.
 */
const PATTERNS: [BookKey, string][] = [
  ['code', 'codigo ?registro'],
  ['product', 'produto ?tipo|nome'],
  ['product', 'tipo ?aplicacao|operacao'],
  ['name', 'nome ?produto'],
  ['counterparty', 'emissor|contraparte ?nome'],
  ['portfolio', 'carteira ?nome'],
  ['rulebook', 'regra|registro ?calculo|tipo'],
  ['issueDate', 'emissao ?data|primeiro'],
  ['accrualStart', 'inicio remuneracao|juros ?data'],
  ['issueDate', 'aplicacao|operacao|inicio ?data|vigencia'],
  ['purchaseDate', 'compra|aplicacao|operacao ?data'],
  ['accrualStart', 'inicio ?data'],
  ['maturityDate', 'vencimento ?data|final|vigencia|inicio|operacao'],
  ['maturityDate', 'final|resgate|vigencia ?data|ajuste'],
  ['date', 'data calculo|base|posicao|informado|atual|pu'],
  ['date', 'calculo|posicao'],
  ['faceValue', 'nominal ?valor|unitario|emissao|inicio|pu|base'],
  ['faceValue', 'pu|unitario|valor emissao ?pu|unitario|valor'],
  ['faceValue', 'pu|unitario inicio|base|aplicacao|operacao ?valor'],
  ['purchasePrice', 'pu|unitario compra|aplicacao|operacao ?valor'],
  ['invested', 'posicao nominal ?valor'],
  ['invested', 'valor|posicao aplicacao|operacao|principal ?bruto|inicio'],
  ['invested', 'valor inicio ?bruto'],
  ['invested', 'principal|aplicacao ?inicio'],
  ['quantity', 'quantidade ?atual|posicao|final|carteira'],
  ['quantity', 'quantidade guardada|informado ?posicao'],
  ['quantity', 'livre ?quantidade'],
  ['index', 'indexador ?tipo|nome|correcao|calculo|remuneracao'],
  ['index', 'tipo taxa|remuneracao|correcao'],
  ['percent', 'percentual indexador|di ?taxa|operacao|remuneracao|emissao'],
  ['percent', 'percentual'],
  ['purchaseRate', 'taxa|spread compra ?percentual|juros'],
  ['marketRate', 'taxa|spread mercado ?percentual|juros'],
  ['spread', 'spread ?taxa|juros|percentual|di|indexador|pre|emissao|operacao'],
  ['rate', 'taxa ?juros|pre|percentual|emissao|operacao|aplicacao|nominal|remuneracao|indexador|curva'],
  ['rate', 'juros|pre ?percentual|emissao|operacao|remuneracao'],
  ['remuneration', 'remuneracao ?percentual|operacao|emissao|indexador|taxa|nome'],
  ['spread', 'taxa|juros ?pre|percentual|emissao'],
  ['dayCount', 'base|criterio ?calculo|juros|taxa|aside'],
  ['frequency', 'correcao ?periodicidade|tipo'],
  ['index', 'correcao|calculo'],
  ['anniversaryDay', 'aniversario ?dia|data'],
  ['lag', 'defasagem ?indexador|di'],
  ['firstInterest', 'primeiro juros ?data|pagamento'],
  ['interestMonths', 'juros ?periodicidade|pagamento|tipo'],
  ['interestMonths', 'periodicidade|pagamento ?tipo'],
  ['firstAmortization', 'primeiro|inicio amortizacao ?data|pagamento'],
  ['amortizationMonths', 'amortizacao ?periodicidade|pagamento|tipo'],
  ['side', 'ponta|posicao|operacao ?tipo'],
  ['baseCurrency', 'moeda ?base'],
  ['forwardRate', 'termo ?taxa|paridade|pu|operacao'],
  ['forwardRate', 'paridade operacao'],
  ['fixingDate', 'fixing ?data'],
  ['underlying', 'mercadoria'],
  [
    'claim',
    'pu|unitario ?valor|curva|atual|informado|registro|contraparte|emissor|bruto|posicao|final|dia|carteira',
  ],
  ['claim', 'pu|unitario mercado ?valor|atual|informado'],
  ['position', 'posicao ?valor|bruto|curva|atual|informado|registro|contraparte|emissor|final'],
  ['claim', 'valor ?bruto|curva|atual|informado|registro|contraparte|emissor'],
  ['position', 'valor|bruto ?bruto|curva|atual|informado'],
  ['position', 'mercado ?valor|posicao|bruto|atual|final'],
  ['claim', 'ajuste ?valor|posicao'],
];

const RULES = PATTERNS.map(([key, pattern]) => {
  const groups = pattern.split(' ');
  const ideasOf = (group: string): Idea[] => group.replace('?', '').split('|') as Idea[];
  return {
    key,
    needed: groups.filter((group) => !group.startsWith('?')).map(ideasOf),
    // "do papel" or "do título" may follow any header.
    allowed: new Set<Idea>(['papel', ...groups.flatMap(ideasOf)]),
  };
});

export interface Meaning {
  key: BookKey;
  /** The lower it is, the better the header's claim to the column. */
  rank: number;
}

/** "Ativo", "Papel" or "Título" alone may head the product, the code or the name. Only the cells can tell. */
const OF_THE_PAPER: BookKey[] = ['product', 'code', 'name'];

/** Every column that a header may be, the likeliest first. */
export function meaningsOf({ ideas, hasUnknownWord, units }: Wording): Meaning[] {
  if (hasUnknownWord) return [];
  if (ideas.size === 1 && ideas.has('papel')) return OF_THE_PAPER.map((key) => ({ key, rank: RULES.length }));
  const meanings = RULES.flatMap(({ key, needed, allowed }, rank) =>
    needed.every((group) => group.some((idea) => ideas.has(idea))) &&
    [...ideas].every((idea) => allowed.has(idea))
      ? { key, rank }
      : [],
  );
  // "Juros (R$)" is what the paper has yielded, and no rate.
  return meanings.filter(({ key }) => !(units.isMoney && ['rate', 'spread', 'remuneration'].includes(key)));
}

const TERMS: Idea[] = [
  'clause',
  'resgate',
  'taxa',
  'juros',
  'spread',
  'indexador',
  'di',
  'correcao',
  'amortizacao',
  'defasagem',
  'criterio',
  'periodicidade',
  'pagamento',
  'aniversario',
  'remuneracao',
  'nominal',
  'fixing',
  'termo',
];
const OUTCOMES: Idea[] = [
  'aside',
  'pu',
  'posicao',
  'mercado',
  'curva',
  'atual',
  'bruto',
  'compra',
  'principal',
  'other',
  'retida',
  'vigencia',
];
const NAMES: Idea[] = [
  'nome',
  'codigo',
  'emissor',
  'contraparte',
  'carteira',
  'informado',
  'tipo',
  'produto',
];

/** Whether a header that means no column names a term of the contract, something that is no term, or neither. */
export function bearingOf(header: string): 'term' | 'none' | undefined {
  const { ideas, units } = wordingOf(header);
  const hasAny = (some: Idea[]): boolean => some.some((idea) => ideas.has(idea));
  const isYield = units.isMoney && !ideas.has('clause') && !ideas.has('amortizacao') && !ideas.has('nominal');
  // "Valor de resgate" is what the paper will pay, and "Carência para liquidez" is when it may be sold.
  if ((ideas.has('resgate') && hasAny(['valor', 'pu']) && !ideas.has('clause')) || /liquidez/i.test(header))
    return 'none';
  // A fee is no term of the paper, though it may explain a value that is net of it.
  if (/cust[oó]dia|administra|performance|corretagem/i.test(header) && ideas.has('taxa')) return undefined;
  if (hasAny(TERMS) && !isYield)
    return hasAny(['record', 'compra', 'mercado']) && !hasAny(['clause', 'amortizacao']) ? undefined : 'term';
  return hasAny(OUTCOMES) || hasAny(NAMES) || (isYield && hasAny(TERMS)) ? 'none' : undefined;
}
