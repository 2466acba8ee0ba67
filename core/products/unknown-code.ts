// The words that refuse an unknown code. A checked row keeps only those, so the screen reads the code back from them.
import { formatQuoted } from '../locale/format.ts';

export const describeUnknownCode = (code: string): string =>
  `A carteira não tem contrato com o código ${formatQuoted(code)}, nem o catálogo de debêntures. Busque-o no SND, importe a tabela de características, ou cadastre o papel com esse código.`;

export const unknownCodeIn = (text: string): string | undefined =>
  /com o código “([^”]+)”, nem o catálogo de debêntures/.exec(text)?.[1];
