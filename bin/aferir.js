#!/usr/bin/env node
// Plain JavaScript, because it must run on a Node too old for the rest.

/** better-sqlite3 crashes the process on anything older. */
const OLDEST_NODE = 22;

if (Number.parseInt(process.versions.node) >= OLDEST_NODE) {
  // Keeps the compiled code between runs, where the temporary folder can be written.
  (await import('node:module')).enableCompileCache();
  await import(new URL('../build/node/cli.js', import.meta.url).href);
} else {
  await runOnInstalledNode();
}

/** Hands the call to the newer Node that npm installed with the product. */
async function runOnInstalledNode() {
  const { spawn } = await import('node:child_process');
  const { createRequire } = await import('node:module');
  const { fileURLToPath } = await import('node:url');
  const explain = () => {
    console.error(
      `aferir: é preciso o Node ${OLDEST_NODE} ou mais novo, e este é o ${process.versions.node}.`,
    );
    process.exitCode = 2;
  };
  let node;
  try {
    node = createRequire(import.meta.url).resolve(
      `node/bin/node${process.platform === 'win32' ? '.exe' : ''}`,
    );
  } catch {
    explain();
    return;
  }
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], { stdio: 'inherit' });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM']))
    process.on(signal, () => child.kill(signal));
  child.on('error', explain).on('exit', (status) => (process.exitCode = status ?? 1));
}
