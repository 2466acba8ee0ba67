// The least that any program must do with a file of requests: read, parse and write each line.
const lines = require('node:fs')
  .readFileSync(process.argv[2] ?? '', 'utf8')
  .trimEnd()
  .split('\n');
process.stdout.write(lines.map((line) => JSON.stringify(JSON.parse(line))).join('\n'));
