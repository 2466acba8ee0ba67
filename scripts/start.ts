// Opens the desktop app or, where Electron's binary cannot be had, the same app in the browser.
import { spawnSync } from 'node:child_process';

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;

const node = (args: string[]): number => spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;

function obstacle(): string | undefined {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return 'Não há tela gráfica para o Electron';
  console.error('Preparando o Electron (na primeira vez, ele é baixado)…');
  const { status } = spawnSync(process.execPath, ['node_modules/electron/install.js'], {
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  return status === 0 ? undefined : 'Não foi possível baixar o Electron';
}

const reason = obstacle();
if (reason) console.error(`${reason}. O mesmo aplicativo vai abrir no navegador.`);
process.exitCode = node(
  reason ? ['bin/aferir.js', 'serve', ...process.argv.slice(2)] : ['node_modules/electron/cli.js', '.'],
);
