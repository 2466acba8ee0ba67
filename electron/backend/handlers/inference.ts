import { z } from 'zod';
import { infer } from '../../../core/infer/infer.ts';
import { history } from '../../../core/infer/schema.ts';
import { historiesIn, isHistory } from '../formats/snd-history.ts';
import { readAside } from '../reader/read-aside.ts';
import { refuseFile, type Row } from '../tables/table.ts';
import { fileContent, handler } from './handler.ts';

const NOT_A_HISTORY =
  'O arquivo não é um PU Histórico do SND, que tem as colunas Data do PU, Ativo, Valor Nominal, Juros e Preço Unitário.';

/** A file that is not a history is refused with what it is, if any format knows it, or with why it is no table. */
async function historyRows(content: string, fileName: string | undefined): Promise<Row[]> {
  const [read] = await Promise.allSettled([readAside('rows', content)]);
  if (read.status === 'fulfilled' && isHistory(read.value)) return read.value;
  const { advice } = await readAside('identity', content, { fileName });
  throw read.status === 'rejected' && !advice ? read.reason : refuseFile(advice ?? NOT_A_HISTORY);
}

export const handlers = {
  'inference.read': handler(
    z.strictObject({ content: fileContent, fileName: z.string().max(300).optional() }),
    async (_store, { content, fileName }) => historiesIn(await historyRows(content, fileName)),
  ),

  /** It stores nothing. */
  'inference.run': handler(z.strictObject({ history }), ({ market }, input) =>
    infer(input.history, market()),
  ),
};
