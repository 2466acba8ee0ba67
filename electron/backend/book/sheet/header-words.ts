// Turns a header into the ideas that it names, however it is spelt or abbreviated, and the units that it states.
import { cached } from '../../../../core/base/cached.ts';
import { folded } from '../../../../core/locale/read.ts';
import { periodIn, type RatePeriod } from '../../../../core/products/remuneration.ts';

/** Each idea with the words for it. An abbreviation is listed only if `abbreviates` would miss it or mistake it. */
const LEXICON = {
  data: 'data datas dt dta dat date',
  dia: 'dia',
  valor: 'valor valores v vl vr val value amount',
  nome: 'nome nm ds descricao desc denominacao identificacao name description',
  codigo: 'codigo cod cd ticker isin mnemonico sigla code symbol',
  papel: 'papel papeis ativo titulo titulos contrato instrumento investimento security asset bond',
  tipo: 'tipo tp classe categoria modalidade especie type',
  produto: 'produto prod product',
  emissor: 'emissor emissora emitente devedor empresa companhia banco instituicao issuer',
  contraparte: 'contraparte counterparty',
  carteira: 'carteira portfolio',
  regra: 'regra registradora camara clearing sistema ambiente metodologia caderno depositaria',
  registro: 'registro cetip b3 if snd',
  emissao: 'emissao emi emis emiss emitido issue issued integralizacao subscricao desembolso',
  aplicacao: 'aplicacao aplic apl aplicado investido aporte deposito entrada',
  operacao: 'operacao op oper contratacao contratada contratado negociacao negociada pactuada abertura trade',
  inicio: 'inicio inicial ini original partida start',
  compra: 'compra aquisicao custo purchase',
  vencimento:
    'vencimento venc vcto vto venct vence maturity maturidade mat expiry due validade termino fim end',
  final: 'final fechamento',
  vigencia: 'vigencia prazo',
  resgate: 'resgate',
  nominal: 'nominal nom vn vne vnu face nocional notional denomination',
  principal: 'principal capital',
  unitario: 'unitario unit un unid',
  pu: 'pu preco price',
  quantidade: 'quantidade qt qtd qde qty quantity unidades units cotas holding',
  guardada: 'depositada custodiada',
  livre: 'disponivel disponiveis livre',
  retida: 'indisponivel bloqueada bloqueado bloqueio garantia margem penhorada',
  indexador: 'indexador flutuante index idx ind indice indexacao benchmark',
  di: 'di cdi',
  percentual: '% percentual perc pc pct porcentagem percent',
  taxa: 'taxa tx rate',
  juros: 'juros cupom coupom cupons coupon interest',
  spread: 'spread sobretaxa adicional',
  remuneracao: 'remuneracao rentabilidade rent',
  pre: 'pre prefixada prefixado fixa fixos fixed',
  mercado: 'mercado merc mtm indicativa anbima marcacao market',
  curva: 'curva accrual par contabil',
  atual: 'atual atualizado atualizada corrigido hoje d0 corrente presente calculado teorico oficial current',
  informado: 'informado conferir extrato custodiante custodia administrador',
  posicao: 'posicao pos saldo sld financeiro fin montante total volume exposicao estoque position balance',
  ajuste: 'ajuste liquidacao settlement',
  bruto: 'bruto bruta gross',
  calculo: 'calculo calc referencia ref competencia comptc avaliacao apuracao',
  base: 'base',
  criterio: 'criterio convencao contagem basis daycount',
  correcao: 'correcao atualizacao monetaria',
  periodicidade: 'periodicidade frequencia freq periodo intervalo cada meses',
  pagamento: 'pagamento pagamentos pgto pagto pag pg',
  primeiro: 'primeiro primeiros primeira 1 1o 1a first',
  amortizacao: 'amortizacao amortizacoes amort',
  aniversario: 'aniversario aniv',
  defasagem: 'defasagem lag',
  ponta: 'ponta lado sentido side',
  moeda: 'moeda ccy currency',
  termo: 'termo forward fwd strike',
  paridade: 'paridade cotacao',
  fixing: 'fixing fixacao',
  mercadoria: 'mercadoria commodity subjacente underlying',
  /** These name a term that has no column, and so can only hold a verdict back. */
  clause:
    'carencia premio agio desagio antecipado antecipacao repactuacao incorporacao capitalizacao step stepup escalonada multiplicador parcela parcelas fluxo evento eventos cap floor teto piso limitador desconto multa mora ipca igpm selic inpc dolar linear exponencial bullet',
  /** Beside a term's word, these make it a fee or a record of what happened, as in "Juros acumulados". */
  record:
    'administracao adm acumulado acumulados acumulada proximo proximos prox ultimo ultimos mes ano fator vna',
  /** A figure of another day, or one net of tax, is not the one to be checked. */
  other: 'anterior ant ontem previous liquido liquida net',
  /** These name what is said of a paper, or worked out from its price. None changes a price. */
  aside:
    'obs observacao observacoes comentario comentarios nota notas notes rating risco cliente titular conta cnpj cpf gestor gestora fundo setor segmento status situacao id numero num nr n no boleta mesa operador assessor responsavel corretora agencia filial garantias fgc lastro serie liquidez ir irrf iof imposto aliquota rendimento resultado lucro ganho diferenca dif variacao duration dias du dc peso participacao pl estrategia centro uf cidade email check ok item seq linha',
} as const;

export type Idea = keyof typeof LEXICON;

const IDEAS = new Map(
  Object.entries(LEXICON).flatMap(([idea, words]) => words.split(' ').map((word) => [word, idea as Idea])),
);

/** A word that names nothing of the terms is only ever taken as it is written. */
const FULL_WORDS = [...IDEAS].filter(
  ([word, idea]) => word.length > 4 && !['aside', 'record', 'other'].includes(idea),
);

const LINKS = new Set('de do da dos das d a o e ou em na ao por para sobre s of r rs brl reais'.split(' '));

const LONGEST_JOINED = 24;

function isSubsequence(short: string, word: string): boolean {
  let found = 0;
  for (const letter of word) if (letter === short[found]) found += 1;
  return found === short.length;
}

/** People cut a word short (`venc`), drop letters from its middle (`vencto`, `vlr`), or make it plural. */
function abbreviates(short: string, word: string): boolean {
  if (short.length < 3 || short[0] !== word[0]) return false;
  if (word.startsWith(short) || short === `${word}s`) return true;
  const vowels = short.slice(1, -1).replace(/[^aeiou]/g, '').length;
  const isContraction =
    short.at(-1) === word.at(-1) ? vowels <= 1 || word.length - short.length === 1 : vowels === 0;
  return isContraction && isSubsequence(short, word);
}

function ideaOf(word: string): Idea | undefined {
  const ideas = new Set(FULL_WORDS.flatMap(([full, idea]) => (abbreviates(word, full) ? idea : [])));
  return IDEAS.get(word) ?? (ideas.size === 1 ? [...ideas][0] : undefined);
}

/** A system's export may run its words together, as in `dtemissao`. Each piece must be a word, or the start of one. */
function ideasOf(word: string): (Idea | undefined)[] {
  const whole = ideaOf(word);
  if (whole || word.length > LONGEST_JOINED) return [whole];
  for (let cut = word.length - 2; cut >= 2; cut -= 1) {
    const first = IDEAS.get(word.slice(0, cut));
    const rest = first && first !== 'aside' ? ideasOf(word.slice(cut)) : [undefined];
    if (!rest.includes(undefined) && !rest.includes('aside')) return [first, ...rest];
  }
  return [undefined];
}

export interface Units {
  period?: RatePeriod;
  dayCount?: '252' | '360' | '365';
  /** The power of ten that the numbers are to be multiplied by: 3 for R$ mil, and -2 for basis points. */
  scale?: number;
  /** The header has a percent sign, so a number under it is no fraction. */
  isPercent?: boolean;
  isMoney?: boolean;
}

const SCALES: [number, RegExp][] = [
  [9, /(?<![a-z/])(bilhoes|bilhao|bi|bn)(?![a-z/])/],
  [6, /(?<![a-z/])(milhoes|milhao|mm|mi|mn)(?![a-z/])/],
  [
    3,
    /(?<![a-z])(milhares|milhar|mil|k|thousands)(?![a-z])|x ?1[.,]?000(?![\d.,])|(['’]|(?<=\$ ?)|(?<=\())000s?(?!\d)/,
  ],
  [-2, /(?<![a-z])(bps?|pontos[- ]base)(?![a-z])/],
];

const PERIOD = /(?<![a-z])(a\.? ?[amdst]\.?|ao (ano|mes|dia|semestre|trimestre)|anual|mensal)(?![a-z])/g;
const DAY_COUNT = /(?:base )?(?<![\d/])(252|360|365)(?!\d)/;
const DATE_PATTERN = /d{2}\W?m{2}\W?[ay]{2,4}|\d\d?[/.-]\d\d?([/.-]\d{2,4})?|\b[a-z]{3}\/\d{2,4}/g;

/** The joints of `DataEmissao` and `PUCurva`. */
const JOINED_WORDS = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll}{2})/gu;
const COUNT_OF_UNITS = /(\b(n[oº°r]?|num|numero)|#)\W*(de )?(titulos|papeis|unidades|cotas|debentures)\b/;

export const scaleIn = (text: string): number | undefined =>
  SCALES.find(([, words]) => words.test(folded(text).replace(DATE_PATTERN, '')))?.[0];

export interface Wording {
  ideas: Set<Idea>;
  /** Some word is not in the lexicon, so the header may mean anything. */
  hasUnknownWord: boolean;
  units: Units;
}

function readWording(header: string): Wording {
  const text = folded(header.replace(/mtm/i, 'mtm').replace(JOINED_WORDS, ' '))
    .replace(DATE_PATTERN, ' ')
    .replace(/\bv\.n\.?(e\b)?/, 'vn')
    .replace(/\bd ?- ?\d+\b/, 'anterior')
    .replace(/^c ?\/ ?v$|^compra ?(\/|ou) ?venda$/, 'ponta')
    .replace(/\b(security|asset) id\b|\bcod(igo|\.)? ?selic\b/, 'codigo')
    .replace(/\bpar value\b/, 'nominal')
    .replace(COUNT_OF_UNITS, 'quantidade')
    .replace(/(?<=\b(?:tx|taxa)\.? |[(%] ?|\/ ?)(mes|ano|semestre|trimestre)\b/, ' ao $1')
    .replace(/(?<=\b(?:tx|taxa)\b.*)(semestr|trimestr)al\b/, 'ao $1e');
  const dayCount = /\b(tx|taxa|juros|spread|cupom)\b/.test(text) ? DAY_COUNT.exec(text) : null;
  const words = SCALES.reduce((rest, [, scale]) => rest.replace(scale, ' '), text)
    .replace(PERIOD, ' ')
    .replace(dayCount?.[0] ?? '', '')
    .replace(/\bp\. ?u\b/, 'pu')
    .replace(/us\$|\b(usd|eur)\b/, ' ')
    .split(/[^a-z\d%]+|(?=%)|(?<=%)/)
    .filter((word) => word !== '' && !LINKS.has(word));
  const ideas = words.flatMap(ideasOf);
  return {
    ideas: new Set(ideas.filter((idea) => idea !== undefined)),
    hasUnknownWord: ideas.includes(undefined),
    units: {
      period: periodIn(text),
      dayCount: dayCount?.[1] as Units['dayCount'],
      scale: scaleIn(text),
      isPercent: text.includes('%') || undefined,
      isMoney: /\$|\b(reais|brl)\b/.test(text) || undefined,
    },
  };
}

/** Each row asks this of its headers, so the answers are kept. */
export const wordingOf = cached(readWording, 2000);

/** Whether a text is a unit and nothing else, as `R$ mil`, `% a.m.` and `dd/mm/aaaa` are. */
export function isUnitAlone(text: string): boolean {
  const { ideas, hasUnknownWord } = wordingOf(text);
  return !hasUnknownWord && [...ideas].every((idea) => ['percentual', 'unitario', 'data'].includes(idea));
}
