// Loaded into a measured process: its last line says what it used.
if (require('node:worker_threads').isMainThread)
  process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())));
