import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchPath } from '../electron/testing/scratch.ts';

const PAGES = ['README.md', ...globSync('docs/**/*.md')];

const blocksOf = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, text]) => text,
  );

/** In what a page shows of an output, … stands for anything. */
const patternOf = (shown) => new RegExp(`^${shown.trim().split('…').map(RegExp.escape).join('[^]*')}$`);

test.each(PAGES.filter((page) => blocksOf(page, 'console').length > 0))(
  'the commands of %s print what it shows',
  (page) => {
    const folder = dirname(scratchPath());
    cpSync('docs/examples', folder, { recursive: true });
    for (const example of blocksOf(page, 'console')
      .join('')
      .split(/^\$ aferir /m)
      .slice(1)) {
      const [command, ...shown] = example.split('\n');
      const args = [resolve('bin/aferir.js'), ...command.split(' '), '--db', 'aferir.db'];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
      expect(status, stderr).toBe(0);
      expect((stdout + stderr).replaceAll('\r', '').trim()).toMatch(patternOf(shown.join('\n')));
    }
  },
);

test('each request that a page shows is one of the files that those commands read', () => {
  const files = globSync('docs/examples/*.json').map((path) => readFileSync(path, 'utf8'));
  const shown = PAGES.flatMap((page) => blocksOf(page, 'json'));
  expect(shown).not.toEqual([]);
  expect(files).toEqual(expect.arrayContaining(shown));
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsIn = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...readFileSync(page, 'utf8').matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      return !existsSync(path) || (anchor && !anchorsIn(path).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
