// Times the command line on files of requests, and its start-up.
import { isPricedByPeer, ONE_FEDERAL_BOND } from './contracts.ts';
import { type Line, milliseconds, race, run, runWatched, seconds, times } from './measure.ts';
import { aferir, fileOf, randomBelow, SHARED } from './workspace.ts';

function requestsOf(suite: string): string[] {
  const cases = run([`${SHARED}/conformance/run`, '--dump', suite], 'pipe')
    .stdout.trim()
    .split('\n');
  return cases.map((line) => {
    const { id, request } = JSON.parse(line) as { id: string; request: object };
    return JSON.stringify({ id, ...request });
  });
}

const calc = (path: string): string[] => aferir('calc', path, '--values-only');

export function* batches(): Generator<Line> {
  const federal = requestsOf('federal').filter(isPricedByPeer);
  const path = fileOf('federal.jsonl', federal);
  const [own = NaN, peer = NaN] = race(5, calc(path), [
    '/usr/bin/python3',
    `${SHARED}/peer/quantlib_calc.py`,
    'calc',
    path,
  ]);
  yield {
    work: `${federal.length} federal bonds`,
    figure: `${seconds(own)}; QuantLib, ${seconds(peer)}: ${times(peer / own)} as fast`,
    target: '12 times',
  };

  const snd = requestsOf('snd');
  const random = randomBelow(1);
  const shuffled = snd.map((line) => ({ line, key: random(1e9) })).sort((a, b) => a.key - b.key);
  const inOrder = fileOf('snd.jsonl', snd);
  const outOfOrder = fileOf(
    'shuffled.jsonl',
    shuffled.map(({ line }) => line),
  );
  const [history = NaN, mixed = NaN, floor = NaN] = race(3, calc(inOrder), calc(outOfOrder), [
    process.execPath,
    'bench/copy-lines.cjs',
    inOrder,
  ]);
  yield {
    work: `${snd.length} SND prices`,
    figure: `${seconds(history)}; copying the lines, ${seconds(floor)}: ${times(history / floor)}`,
    target: 'At most 5 times',
  };
  yield { work: 'The same, shuffled', figure: `${seconds(mixed)}: ${times(mixed / floor)}`, target: '' };

  const peaks = [1000, 100_000, 1_000_000].map((length) => {
    const lines = Array.from({ length }, (_, index) => federal[index % federal.length] ?? '');
    return runWatched(calc(fileOf('stream.jsonl', lines))).megabytes;
  });
  yield {
    work: 'Peak RAM at 1,000, 100,000 and 1,000,000 lines',
    figure: `${peaks.join(', ')} MB`,
    target: 'Flat',
  };
}

export function* starts(): Generator<Line> {
  const commands = {
    '--version': aferir('--version'),
    days: aferir('days', '2024-01-01', '2025-01-01'),
    calc: calc(fileOf('one.json', [JSON.stringify(ONE_FEDERAL_BOND)])),
  };
  const [bare = NaN, ...others] = race(21, [process.execPath, '-e', '0'], ...Object.values(commands));
  const figures = Object.keys(commands).map(
    (name, position) => `\`${name}\` ${times((others[position] ?? NaN) / bare)}`,
  );
  yield {
    work: 'Start of the command line',
    figure: `${figures.join(', ')} bare Node's ${milliseconds(bare)}`,
    target: 'At most 3 times',
  };
}
