// `npm run bench [GROUP…]` prints the table of docs/performance.md. It reads ../shared, and needs Debian's
// quantlib-python.
import { cpus } from 'node:os';
import { batches, starts } from './batches.ts';
import { books, debentures, differingRows } from './book.ts';
import { calculations } from './calculations.ts';
import { forwards } from './forwards.ts';
import { inferences } from './inference.ts';
import { portfolio } from './portfolio.ts';
import { screens } from './screens.ts';
import { importSeries } from './workspace.ts';

const GROUPS = {
  batches,
  starts,
  calculations,
  forwards,
  books,
  differingRows,
  inferences,
  screens,
  portfolio,
  debentures,
};
const asked = process.argv.slice(2);

console.log(`${cpus().length} × ${cpus()[0]?.model ?? ''}, Node ${process.versions.node}\n`);
console.log('| Work | Figure | Target |\n|---|---|---|');
importSeries();
for (const [name, group] of Object.entries(GROUPS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  for await (const { work, figure, target } of group()) console.log(`| ${work} | ${figure} | ${target} |`);
}
