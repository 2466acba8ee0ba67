import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { formatList } from '../../core/locale/format.ts';
import { decodeText } from '../backend/import/text.ts';
import { readWhole } from './input.ts';
import { EXPORT_FORMATS } from './options.ts';
import { CommandFailure, EXIT } from './failure.ts';
import type { Session } from './session.ts';

export interface ExportOptions {
  out: string;
  name?: string;
}

export function formatOf<Format extends string>(path: string, formats: readonly Format[]): Format {
  const format = formats.find((one) => `.${one}` === extname(path).toLowerCase());
  if (!format)
    throw new CommandFailure(
      `O nome de ${path} deve terminar em ${formatList(
        formats.map((one) => `.${one}`),
        'ou',
      )}.`,
      EXIT.wrongCall,
    );
  return format;
}

/** Never over a file that is there: it may be the one being read. A string is in base 64. */
export async function writeNew(path: string, content: Buffer | string): Promise<void> {
  try {
    await writeFile(path, typeof content === 'string' ? Buffer.from(content, 'base64') : content, {
      flag: 'wx',
    });
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const reason = {
      EEXIST: 'o arquivo já existe',
      ENOENT: 'a pasta não existe',
      EACCES: 'não há permissão',
    }[code];
    throw new CommandFailure(`Não foi possível gravar ${path}: ${reason ?? code}.`, EXIT.wrongCall);
  }
}

export async function readJsonObject(path: string): Promise<Record<string, unknown>> {
  const text = decodeText(await readWhole(path));
  try {
    return Object.fromEntries(Object.entries(JSON.parse(text) as object));
  } catch {
    throw new CommandFailure(`${path} deve ter um único objeto JSON.`);
  }
}

export async function exportCalculation(
  { call }: Session,
  path: string,
  { out, name }: ExportOptions,
): Promise<void> {
  const format = formatOf(out, EXPORT_FORMATS);
  const request = await readJsonObject(path);
  const title = name ?? [request.name, request.id].find((one) => typeof one === 'string') ?? 'Cálculo';
  await writeNew(out, await call('export.calculation', { format, request, name: title }));
}
