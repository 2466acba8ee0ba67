// Times a portfolio of 2,000 positions, on the command line and in a real browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { addMonths } from '../core/calendar/dates.ts';
import { findBrowser } from '../scripts/find-browser.ts';
import { BOOK_DATE } from './book.ts';
import { type Line, median, race, run, seconds } from './measure.ts';
import { aferir, DATABASE, fileOf, randomBelow } from './workspace.ts';

const POSITIONS = 2000;
const ROUNDS = 5;
const TOTAL = '[aria-label="Na curva"] button';

/** The portfolio has a database of its own, because the other screens are timed on an empty one. */
const OWN_DATABASE = `${DATABASE}.portfolio`;

const command = (...args: string[]): string[] =>
  aferir(...args).map((arg) => (arg === DATABASE ? OWN_DATABASE : arg));

const HEADER =
  'Código;Emissor;Produto;Regra;Emissão;Vencimento;Valor nominal;Indexador;Percentual;Taxa;Correção;Primeiros juros;Juros a cada (meses);Quantidade;Tipo de titular;Data da compra;PU de compra;Taxa de mercado';

/** Equal parts of five products, with terms of two to ten years. The federal bonds have a purchase to find the rate of. */
function positionsSheet(): string {
  const random = randomBelow(11);
  const rows = Array.from({ length: POSITIONS }, (_, index) => {
    const months = 24 + 12 * random(9);
    const [start, day] = [addMonths(BOOK_DATE, -2 - random(months - 3)), 15 + random(14)];
    const after = (elapsed: number): string => `${addMonths(start, elapsed)}-${day}`;
    const life = `${after(0)};${after(months)};1000`;
    const [rate, percent, quantity] = [
      `${1 + random(9)},${10 + random(90)}`,
      `${85 + random(40)},5`,
      1 + random(5000),
    ];
    const kinds = [
      `LCA;RTA;${life};DI;${percent};;;;;${quantity}`,
      `CDCA;CETIP21;${life};Pré;;${rate};;;;${quantity}`,
      `Debênture;CETIP21;${life};DI;100;${rate};;${after(6)};6;${quantity}`,
      `CRA;CETIP21;${life};IPCA;;${rate};Mensal;${after(12)};12;${quantity}`,
      `NTN-F;ANBIMA;;${2026 + random(10)}-01-01;;;;;;;;${quantity};Pessoa jurídica;2024-0${1 + random(9)}-${day};${900 + random(99)},50;14,5`,
    ];
    return `P${index};Emissor ${random(60)};${kinds[index % kinds.length] ?? ''}`;
  });
  return fileOf('positions.csv', [HEADER, ...rows]);
}

/**
 * Starts the app afresh, and times its first screen: until the totals show, and until the duration does too. Then it
 * times the totals of another day.
 */
async function opening(): Promise<[positions: number, risk: number, otherDay: number]> {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const [node = '', ...args] = command('serve', '--no-open');
  const server = spawn(node, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const url = /http\S+/.exec(String((await once(server.stdout, 'data'))[0]))?.[0] ?? '';
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'pt-BR' });
    await page.clock.setSystemTime(`${BOOK_DATE}T12:00:00`);
    const start = performance.now();
    await page.goto(url, { waitUntil: 'commit' });
    async function shown(label: string): Promise<number> {
      await page.waitForFunction(
        (name) => /\d/.test(document.querySelector(`[aria-label="${name}"] button`)?.textContent ?? ''),
        label,
      );
      return performance.now() - start;
    }
    const [positions, risk] = [await shown('Na curva'), await shown('Duration')];
    const total = await page.locator(TOTAL).textContent();
    const asked = performance.now();
    await page.getByLabel('Data de cálculo', { exact: true }).fill('14/02/2025');
    await page.waitForFunction(
      ([selector = '', before]) => document.querySelector(selector)?.textContent !== before,
      [TOTAL, total ?? ''],
    );
    return [positions, risk, performance.now() - asked];
  } finally {
    await browser.close();
    server.kill();
  }
}

export async function* portfolio(): AsyncGenerator<Line> {
  copyFileSync(DATABASE, OWN_DATABASE);
  run(command('book', positionsSheet(), '--date', BOOK_DATE, '--save'));
  const timings: number[][] = [];
  for (let round = 0; round < ROUNDS; round++) timings.push(await opening());
  const [positions, risk, otherDay = ''] = [0, 1, 2].map((part) =>
    seconds(median(timings.map((timing) => timing[part] ?? NaN))),
  );
  yield {
    work: 'Carteira with 2,000 positions, on a day not yet valued',
    figure: `${otherDay} to the positions and their total`,
    target: 'About 1 s',
  };
  yield {
    work: 'The same, from the launch of the app',
    figure: `${positions ?? ''} to the positions and their total; ${risk ?? ''} to the income, the rates and the risk`,
    target: '',
  };
  const [ms = NaN] = race(ROUNDS, command('portfolio', '--date', BOOK_DATE));
  yield { work: '`portfolio`, the same 2,000 with every column', figure: seconds(ms), target: '' };
}
