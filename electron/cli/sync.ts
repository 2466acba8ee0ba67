import { setTimeout as sleep } from 'node:timers/promises';
import { describeProgress } from '../backend/sync/report.ts';
import { CommandFailure, EXIT } from './failure.ts';
import { print, type Session } from './session.ts';

const POLL_MS = 50;

export interface SyncOptions {
  series?: string[];
  date?: string[];
  code?: string[];
  replace?: boolean;
}

export async function sync(
  { call }: Session,
  { date: dates, code: codes, ...options }: SyncOptions,
): Promise<void> {
  let status = await call('sync.start', { ...options, dates, codes });
  console.error(
    `Buscando ${status.series.map(({ name }) => name).join(', ')}… Ctrl+C cancela sem gravar nada.`,
  );
  while (status.state === 'running') {
    await sleep(POLL_MS);
    status = await call('sync.status', {});
  }
  if (status.state !== 'finished')
    throw new CommandFailure(status.message ?? 'A sincronização foi cancelada.');
  await print(status.series.map((progress) => `${progress.name}: ${describeProgress(progress)}`).join('\n'));
  if (status.series.some(({ conflicts }) => conflicts?.length))
    await print('Use --replace para ficar com os valores publicados.');
  if (status.series.some(({ state, isExtra }) => state === 'failed' && !isExtra))
    process.exitCode = EXIT.refused;
}

/** Changes one setting if it is given, and prints them all. */
export async function configure({ call }: Session, name?: string, text?: string): Promise<void> {
  if (name && text === undefined) throw new CommandFailure(`Falta o valor de ${name}.`, EXIT.wrongCall);
  const value = text === 'true' || text === 'false' ? text === 'true' : text;
  const settings = await call('settings.change', name ? { [name]: value } : {});
  await print(
    Object.entries(settings)
      .map((setting) => setting.join('='))
      .join('\n'),
  );
}
