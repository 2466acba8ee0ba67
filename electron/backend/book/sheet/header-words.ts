// Turns a header into the ideas that it names, however it is spelt or abbreviated, and the units that it states.
import { folded } from '../../../../core/locale/read.ts';
import { periodIn, type RatePeriod } from '../../../../core/products/remuneration.ts';

/** Each idea with the words for it. An abbreviation is listed only if `abbreviates` would miss it or mistake it. */
const LEXICON = {
  data: 'data datas dt dta date',
  dia: 'dia',
  valor: 'valor valores vl vr val value amount',
  nome: 'nome descricao desc denominacao identificacao name description',
  codigo: 'codigo cod cd ticker isin mnemonico sigla code symbol',
  papel: 'papel ativo titulo titulos contrato instrumento investimento security asset bond',
  tipo: 'tipo tp classe categoria modalidade especie type',
  produto: 'produto prod product',
  emissor: 'emissor emissora emitente devedor empresa companhia banco instituicao issuer',
  contraparte: 'contraparte counterparty',
  carteira: 'carteira portfolio',
  regra: 'regra registradora camara clearing sistema ambiente metodologia caderno depositaria',
  registro: 'registro cetip b3 if snd',
  emissao: 'emissao emis emiss emitido issue',
  aplicacao: 'aplicacao aplic apl aplicado investido aporte',
  operacao: 'operacao op oper contratacao contratada contratado negociacao negociada pactuada abertura trade',
  inicio: 'inicio inicial ini original start',
  compra: 'compra aquisicao custo purchase',
  vencimento: 'vencimento venc vcto vto vence maturity termino fim final end',
  nominal: 'nominal nom vn vne face nocional notional',
  principal: 'principal capital',
  unitario: 'unitario unit un unid',
  pu: 'pu preco price',
  quantidade: 'quantidade qt qtd qde qty quantity unidades cotas',
  guardada: 'disponivel depositada custodiada livre',
  indexador: 'indexador flutuante index idx ind indice indexacao benchmark',
  di: 'di cdi',
  percentual: '% percentual perc pc pct porcentagem percent',
  taxa: 'taxa tx rate',
  juros: 'juros cupom cupons coupon interest',
  spread: 'spread sobretaxa adicional',
  remuneracao: 'remuneracao rentabilidade rent',
  pre: 'pre prefixada prefixado fixa fixos fixed',
  mercado: 'mercado merc mtm indicativa anbima marcacao market',
  curva: 'curva accrual par contabil',
  atual: 'atual atualizado atualizada corrigido hoje d0 corrente presente calculado current',
  informado: 'informado conferir extrato custodiante custodia administrador',
  posicao: 'posicao saldo sld financeiro fin montante total estoque position balance',
  bruto: 'bruto bruta gross',
  calculo: 'calculo calc referencia ref avaliacao apuracao',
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
    'carencia premio agio desagio resgate antecipado antecipacao repactuacao incorporacao capitalizacao step stepup escalonada multiplicador fator parcela parcelas fluxo evento eventos cap floor teto piso limitador desconto multa mora ipca igpm selic inpc dolar linear exponencial bullet',
  /** Beside a term's word, these make it a fee or a record of what happened, as in "Juros acumulados". */
  record: 'administracao adm acumulado acumulados acumulada proximo proximos prox ultimo ultimos mes ano',
  /** These name what is said of a paper, or worked out from its price. None changes a price. */
  aside:
    'obs observacao observacoes comentario comentarios nota notas notes rating risco cliente titular conta cnpj cpf gestor gestora fundo setor segmento status situacao id numero num nr n no boleta mesa operador assessor responsavel corretora agencia filial garantia garantias fgc lastro serie liquidez ir irrf iof imposto aliquota liquido liquida rendimento resultado lucro ganho diferenca dif variacao duration prazo dias du dc peso participacao pl estrategia centro uf cidade email check ok item seq linha',
} as const;

export type Idea = keyof typeof LEXICON;

const IDEAS = new Map(
  Object.entries(LEXICON).flatMap(([idea, words]) => words.split(' ').map((word) => [word, idea as Idea])),
);

/** A word that names nothing of the terms is only ever taken as it is written. */
const FULL_WORDS = [...IDEAS].filter(
  ([word, idea]) => word.length > 4 && idea !== 'aside' && idea !== 'record',
);

const LINKS = new Set('de do da dos das d a o e ou em na ao por para sobre s of r rs brl reais'.split(' '));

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

export interface Units {
  period?: RatePeriod;
  /** The power of ten that the numbers are to be multiplied by: 3 for R$ mil, and -2 for basis points. */
  scale?: number;
  /** The header has a percent sign, so a number under it is no fraction. */
  isPercent?: boolean;
  isMoney?: boolean;
}

const SCALES: [number, RegExp][] = [
  [6, /(?<![a-z/])(milhoes|milhao|mm|mi|mn)(?![a-z/])/],
  [3, /(?<![a-z])(milhares|mil|k)(?![a-z])|x ?1[.,]?000(?![\d.,])|['’]000/],
  [-2, /(?<![a-z])(bps?|pontos[- ]base)(?![a-z])/],
];

const PERIOD = /(?<![a-z])(a\.? ?[amdst]\.?|ao (ano|mes|dia|semestre|trimestre)|anual|mensal)(?![a-z])/g;
const DATE_PATTERN = /d{2}\W?m{2}\W?[ay]{2,4}|\d\d?[/.-]\d\d?([/.-]\d{2,4})?/g;

/** The joints of `DataEmissao` and `PUCurva`. */
const JOINED_WORDS = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll}{2})/gu;
const COUNT_OF_UNITS = /\b(n[oº°r]?|num|numero)\W*(de )?(titulos|papeis|unidades|cotas|debentures)\b/;

export const scaleIn = (text: string): number | undefined =>
  SCALES.find(([, words]) => words.test(folded(text).replace(DATE_PATTERN, '')))?.[0];

export interface Wording {
  ideas: Set<Idea>;
  /** Some word is not in the lexicon, so the header may mean anything. */
  hasUnknownWord: boolean;
  units: Units;
}

export function wordingOf(header: string): Wording {
  const text = folded(header.replace(JOINED_WORDS, ' '))
    .replace(DATE_PATTERN, ' ')
    .replace(COUNT_OF_UNITS, 'quantidade')
    .replace(/(?<=\b(tx|taxa)\.? )(mes|ano)\b/, 'ao $&');
  const words = SCALES.reduce((rest, [, scale]) => rest.replace(scale, ' '), text)
    .replace(PERIOD, ' ')
    .replace(/\bp\. ?u\b/, 'pu')
    .replace(/us\$/, ' ')
    .split(/[^a-z\d%]+|(?=%)|(?<=%)/)
    .filter((word) => word !== '' && !LINKS.has(word));
  const ideas = words.map(ideaOf);
  return {
    ideas: new Set(ideas.filter((idea) => idea !== undefined)),
    hasUnknownWord: ideas.includes(undefined),
    units: {
      period: periodIn(text),
      scale: scaleIn(text),
      isPercent: text.includes('%') || undefined,
      isMoney: /\$|\b(reais|brl)\b/.test(text) || undefined,
    },
  };
}

/** Whether a text is a unit and nothing else, as `R$ mil`, `% a.m.` and `dd/mm/aaaa` are. */
export function isUnitAlone(text: string): boolean {
  const { ideas, hasUnknownWord } = wordingOf(text);
  return !hasUnknownWord && [...ideas].every((idea) => ['percentual', 'unitario', 'data'].includes(idea));
}
