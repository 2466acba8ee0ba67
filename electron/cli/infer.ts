import { basename } from 'node:path';
import { formatDecimal, formatList, formatQuoted } from '../../core/locale/format.ts';
import type { OutputOf } from '../backend/backend.ts';
import { CommandFailure, EXIT } from './failure.ts';
import { readWhole } from './input.ts';
import { print, type Session } from './session.ts';

export interface InferOptions {
  code?: string;
}

const MOST_CODES_NAMED = 10;
const SYNC_HINT = 'Para buscar o que falta, use “aferir sync”.';

export async function infer({ call, backend }: Session, path: string, options: InferOptions): Promise<void> {
  const content = (await readWhole(path)).toString('base64');
  const all = await call('inference.read', { content, fileName: basename(path) });
  const asked = all.filter(({ code }) => code === (options.code?.trim().toUpperCase() ?? code));
  if (asked.length === 0) {
    const codes = all.slice(0, MOST_CODES_NAMED).map(({ code }) => formatQuoted(code));
    const named = formatList(all.length > codes.length ? [...codes, 'outros'] : codes);
    throw new CommandFailure(`O arquivo não traz ${formatQuoted(options.code ?? '')}, e sim ${named}.`);
  }

  for (const { code, history } of asked) {
    const reply = await backend.call('inference.run', { history });
    if ('error' in reply) {
      await print(JSON.stringify({ code, error: reply.error }));
      console.error(`aferir: ${code}: ${reply.error.message}${reply.error.missing ? ` ${SYNC_HINT}` : ''}`);
      process.exitCode = EXIT.refused;
      continue;
    }
    const found = reply.data as OutputOf<'inference.run'>;
    // The days and the events are for the screen's chart. `calc` gives both from the instrument.
    await print(JSON.stringify({ code, ...found, days: undefined, events: undefined }));
    const share = `${formatDecimal(found.explained)} de ${formatDecimal(found.rows)} linhas reproduzidas`;
    console.error(`${code}: ${share}.${found.missing ? ` Faltam dados de mercado. ${SYNC_HINT}` : ''}`);
  }
}
