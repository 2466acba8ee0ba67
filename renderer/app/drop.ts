// Files dropped anywhere on the window go to the screens that can use them.
import { formatCount } from '../../core/locale/format.ts';
import { call, type OutputOf } from '../api.ts';
import { base64Of } from '../components/files.ts';
import { notify } from '../components/Notices.tsx';
import { INFER_ROUTE, openInference } from '../infer/infer-state.ts';
import { offerFiles } from '../market/importing.ts';
import { useRoute } from '../navigation.ts';
import { announce, type Arrival, BOOK_ROUTE, SCREENS } from './arrivals.ts';

async function identify(file: File): Promise<OutputOf<'import.jobs'>> {
  // An unreadable file gets no jobs, so it goes to the current screen's usual one, which reports the problem.
  const content = await base64Of(file).catch(() => undefined);
  const reply =
    content === undefined ? undefined : await call('import.jobs', { content, fileName: file.name });
  return reply && 'data' in reply ? reply.data : { jobs: [] };
}

/** In Conferência, a file of no known format is taken for the market data that came with a book, or that the open one lacks. */
async function expectsData(files: File[]): Promise<boolean> {
  const { useBook } = await import('../check/book-state.ts');
  return files.length > 1 || Boolean(useBook.getState().lacks?.length);
}

async function deliver(files: File[]): Promise<void> {
  const [lone] = files.length === 1 && useRoute.getState() === INFER_ROUTE ? files : [];
  // There, a history is for finding terms and not for checking. A series that it needs is still imported.
  if (lone && (await identify(lone)).screen === 'infer') return openInference(lone);
  const usual = useRoute.getState() === BOOK_ROUTE ? 'book' : 'import';
  const ofUnknown = usual === 'book' && (await expectsData(files)) ? 'import' : usual;
  if (files.length > 1) notify(`Lendo ${formatCount(files.length, 'arquivo', 'arquivos')}…`);
  const imported: File[] = [];
  const others: Arrival[] = [];
  // Each file is read in a thread of its own, so they go one at a time.
  for (const file of files) {
    const { jobs, name, advice, screen } = await identify(file);
    const job = name === undefined ? ofUnknown : jobs.includes(usual) ? usual : jobs[0];
    if (job === 'import') imported.push(file);
    else others.push({ file, name, advice, screen: job === 'book' ? 'check' : screen });
  }
  offerFiles(imported);
  // A screen shows one file at a time, and a book may need the rates that came with it, so only a lone file opens at
  // once. A backup never does, because restoring it replaces everything.
  const [only] = files.length === 1 ? others : [];
  if (only?.screen === undefined || only.screen === 'backups') {
    announce(others);
    return;
  }
  if (only.name) notify(`É ${only.name}.`);
  await SCREENS[only.screen].open(only.file);
}

export function acceptDrops(): void {
  // Without this, a dropped file would replace the app in the window.
  window.addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  window.addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    void deliver(files);
  });
}
