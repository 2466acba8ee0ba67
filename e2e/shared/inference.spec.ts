// Holds `infer` to its shares on real histories. A quarter of each one's rows is hidden from it, and `calc` must then give them.
// With INFER_HIDING set to a list such as `none,days,weeks,months`, it measures the table of docs/conformance.md.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { DATA } from './data.ts';

const FOLDER = `${DATA}/published/debentures/pu-history-unselected`;

/** Whether the row at a position is hidden. `draw` is a number between 0 and 1 for each row, and `shift` one for each file. */
const inRuns = (length) => (position, _draw, shift) =>
  (position + Math.floor(shift * 4 * length)) % (4 * length) < length;
const HIDINGS = {
  none: () => false,
  days: (_position, draw) => draw < 0.25,
  weeks: inRuns(10),
  months: inRuns(21),
  mixed: (position, draw, shift) => draw < 1 / 7 || (position + Math.floor(shift * 80)) % 80 < 10,
};

const numberIn = (cell) => Number(cell.replaceAll('.', '').replace(',', '.')) || 0;

function historyIn(name) {
  const lines = readFileSync(`${FOLDER}/${name}`, 'latin1').split(/\r?\n/);
  const rows = lines
    .filter((line) => /^\d\d\//.test(line))
    .reverse()
    .map((line) => {
      const [day, , nominal, , , pu] = line.split('\t');
      return { line, date: day.split('/').reverse().join('-'), nominal, pu: numberIn(pu) };
    });
  const isIndexed = new Set(rows.map(({ nominal }) => nominal)).size > rows.length / 3;
  const group = `${isIndexed ? 'indexed' : 'unindexed'}, ${rows[0].date < '2013-03' ? 'older' : 'from March 2013'}`;
  return { header: lines.find((line) => line.startsWith('Data do PU')), rows, group };
}

for (const hiding of (process.env.INFER_HIDING ?? 'mixed').split(',')) {
  test(`the PUs of real histories come out of their inferred terms, hiding ${hiding}`, () => {
    test.setTimeout(600_000);
    function aferir(args, input) {
      const command = ['bin/aferir.js', ...args, '--db', test.info().outputPath('aferir.db')];
      const { stdout } = spawnSync(process.execPath, command, {
        input,
        encoding: 'utf8',
        maxBuffer: Infinity,
      });
      return stdout.trim().split('\n');
    }
    for (const series of ['di', 'selic', 'ipca', 'igpm', 'igpdi', 'inpc'])
      aferir(['import', `${DATA}/series/${series}.csv`, '--series', series]);

    let state = 18;
    const draw = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
    const histories = readdirSync(FOLDER)
      .filter((name) => name.endsWith('.txt'))
      .map((name) => {
        const [history, shift] = [historyIn(name), draw()];
        const hidden = new Set(
          history.rows.filter((_row, position) => HIDINGS[hiding](position, draw(), shift)),
        );
        const shown = history.rows.filter((row) => !hidden.has(row));
        return { ...history, shown, asked: hiding === 'none' ? shown : [...hidden] };
      })
      // The older histories have most of the rows, and would take most of the time.
      .filter(({ group }) => process.env.INFER_HIDING || !group.endsWith('older'));
    const file = [
      histories[0].header,
      ...histories.flatMap(({ shown }) => shown.map(({ line }) => line)),
    ].join('\n');
    const inferred = aferir(['infer', '-'], file).map((line) => JSON.parse(line));
    expect(inferred).toHaveLength(histories.length);

    const cases = histories.flatMap(({ asked, group }, position) => {
      const { instrument, market } = inferred[position];
      return asked.map(({ date, pu }) => ({
        group,
        pu,
        request: { rulebook: 'cetip21', instrument, market, date },
      }));
    });
    const results = aferir(
      ['calc', '-', '--values-only'],
      cases.map(({ request }) => JSON.stringify(request)).join('\n'),
    );
    const outcomes = cases.map(({ group, pu }, position) => {
      const miss = Math.abs(JSON.parse(results[position]).values?.pu - pu) - pu * 1e-15;
      return { group, isExact: miss < 5.01e-7, isClose: miss <= Math.max(pu * 1e-7, 1e-6) };
    });
    const shares = {};
    for (const [group, own] of Map.groupBy(outcomes, (one) => one.group)) {
      const share = (key) => Number(((100 * own.filter((one) => one[key]).length) / own.length).toFixed(1));
      const files = histories.filter((one) => one.group === group).length;
      shares[group] = { files, rows: own.length, close: share('isClose'), exact: share('isExact') };
    }
    if (process.env.INFER_HIDING) console.table(shares);

    expect(shares['unindexed, from March 2013'].close).toBeGreaterThanOrEqual(95);
    expect(shares['unindexed, from March 2013'].exact).toBeGreaterThanOrEqual(85);
  });
}
