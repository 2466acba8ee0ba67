// Builds into build/ whatever is older than its sources.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { InlineConfig } from 'vite';

const SOURCES = ['core', 'electron', 'resources', 'scripts', 'package.json', 'package-lock.json'];

/** The installers leave out what only the command line uses. */
const chunkName = ({ moduleIds }: { moduleIds: string[] }): string =>
  moduleIds.some((id) => id.includes('/electron/cli/')) ? 'cli-[name].cjs' : 'chunk-[name].cjs';

/** CommonJS starts sooner than ES modules, and is the only form that a sandboxed preload can have. */
function forNode(input: Record<string, string>, emptyOutDir: boolean): InlineConfig {
  return {
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'node22',
      outDir: 'build/node',
      emptyOutDir,
      rolldownOptions: {
        input,
        external: ['electron', 'better-sqlite3', 'pdfkit'],
        // Chunks stay beside the entries, so that `import.meta.dirname` means the same in all of them.
        output: { format: 'cjs', strict: true, entryFileNames: '[name].cjs', chunkFileNames: chunkName },
      },
    },
  };
}

async function forRenderer(): Promise<InlineConfig> {
  const { default: react } = await import('@vitejs/plugin-react');
  return {
    root: 'renderer',
    base: './',
    plugins: [react()],
    // No data URLs: the content security policy allows fonts from files only.
    build: {
      outDir: '../build/renderer',
      emptyOutDir: true,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1000,
    },
  };
}

function lastChange(path: string): number {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))));
}

const isStale = (output: string, sources: string[]): boolean =>
  lastChange(output) < Math.max(...sources.map(lastChange));

async function build(config: InlineConfig): Promise<void> {
  await (await import('vite')).build({ ...config, configFile: false, logLevel: 'warn' });
}

const LIBRARY = { input: 'core/index.ts', output: { dir: 'build/library' } };

if (isStale('build/library/index.js', SOURCES))
  await (await import('rolldown')).build({ ...LIBRARY, platform: 'node' });
// The library's types take longer than all the rest, and only a package needs them.
if (process.argv.includes('--types') && isStale('build/library/index.d.ts', SOURCES)) {
  const plugins = [(await import('rolldown-plugin-dts')).dts({ emitDtsOnly: true })];
  await (await import('rolldown')).build({ ...LIBRARY, external: ['zod'], plugins, logLevel: 'silent' });
}
if (isStale('build/node/preload.cjs', SOURCES)) {
  await build(
    forNode(
      {
        cli: 'electron/cli/main.ts',
        main: 'electron/main.ts',
        'import-worker': 'electron/backend/reader/import-worker.ts',
        'backend-worker': 'electron/backend/backend-worker.ts',
      },
      true,
    ),
  );
  // A sandboxed preload must be one file.
  await build(forNode({ preload: 'electron/preload.ts' }, false));
}
if (isStale('build/renderer/index.html', [...SOURCES, 'renderer'])) await build(await forRenderer());
