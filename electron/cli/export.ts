import { readJsonObject } from './input.ts';
import { EXPORT_FORMATS } from './options.ts';
import { formatOf, writeNew } from './output.ts';
import type { Session } from './session.ts';

export interface ExportOptions {
  out: string;
  name?: string;
  code?: string;
  issuer?: string;
  annex?: boolean;
}

export async function exportCalculation(
  session: Session,
  path: string,
  { out, name, code, issuer, annex }: ExportOptions,
): Promise<void> {
  const format = formatOf(out, EXPORT_FORMATS);
  const request = await readJsonObject(path).catch(async (error: unknown) => {
    await (await import('./misplaced.ts')).nameIfMisplaced(session, path);
    throw error;
  });
  const title = name ?? [request.name, request.id].find((one) => typeof one === 'string') ?? 'Cálculo';
  const paper = (code ?? issuer) === undefined ? undefined : { code, counterparty: issuer };
  await writeNew(
    out,
    await session.call('export.calculation', { format, request, name: title, paper, annex }),
  );
}
