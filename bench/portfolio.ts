// Times a portfolio of 2,000 positions, on the command line and in a real browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { addMonths } from '../core/calendar/dates.ts';
import { findBrowser } from '../scripts/find-browser.ts';
import { BOOK_DATE } from './book.ts';
import { type Line, median, race, run, seconds } from './measure.ts';
import { aferir, DATABASE, fileOf, randomBelow } from './workspace.ts';

const POSITIONS = 2000;
const ROUNDS = 5;
const SETTLING_MS = 2500;
const CLOCK = './bench/shifted-clock.cjs';

const ROWS = 'tbody td';
const TOTAL = '[aria-label="Na curva"] button';
const DURATION = '[aria-label="Duration"] button';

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

/** Runs in the page. It returns the instant at which a frame first shows other digits in each of the elements. */
function timesOfChange(selectors: string[]): Promise<number[]> {
  const textOf = (selector: string): string => document.querySelector(selector)?.textContent ?? '';
  const changed = (selector: string, before = textOf(selector)): Promise<number> =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (textOf(selector) === before || !/\d/.test(textOf(selector))) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      });
      observer.observe(document, { subtree: true, characterData: true, childList: true });
    });
  return Promise.all(selectors.map((selector) => changed(selector)));
}

/** Times from an action in the page until each of the elements changes. */
async function timed(page: Page, selectors: string[], action: () => void): Promise<number[]> {
  const changes = page.evaluate(timesOfChange, selectors);
  const start = await page.evaluate(() => performance.now());
  await page.evaluate(action);
  return (await changes).map((instant) => instant - start);
}

/** Starts the app afresh on a screen, and gives its page to `measure`. */
async function inNewApp(route: string, measure: (page: Page) => Promise<number[]>): Promise<number[]> {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'pt-BR' });
  await page.addInitScript({ path: CLOCK });
  // The browser's own start goes on for a moment after it answers.
  await page.waitForTimeout(SETTLING_MS);
  const [node = '', ...args] = command('serve', '--no-open');
  const server = spawn(node, ['--require', CLOCK, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const url = /http\S+/.exec(String((await once(server.stdout, 'data'))[0]))?.[0] ?? '';
    await page.goto(`${url}#${route}`, { waitUntil: 'commit' });
    return await measure(page);
  } finally {
    await browser.close();
    server.kill();
  }
}

const atLaunch = (): Promise<number[]> =>
  inNewApp('/', (page) => page.evaluate(timesOfChange, [ROWS, TOTAL, DURATION]));

const fromAnotherScreen = (): Promise<number[]> =>
  inNewApp('/calendario', async (page) => {
    await page.waitForTimeout(SETTLING_MS);
    const opening = await timed(page, [TOTAL, DURATION], () => void (location.hash = '/'));
    const otherDay = await timed(page, [TOTAL], () =>
      document.querySelector<HTMLElement>('[aria-label="Dia útil anterior"]')?.click(),
    );
    return [...opening, ...otherDay];
  });

async function mediansOf(measure: () => Promise<number[]>): Promise<string[]> {
  const timings: number[][] = [];
  for (let round = 0; round < ROUNDS; round++) timings.push(await measure());
  return (timings[0] ?? []).map((_, part) => seconds(median(timings.map((timing) => timing[part] ?? NaN))));
}

export async function* portfolio(): AsyncGenerator<Line> {
  copyFileSync(DATABASE, OWN_DATABASE);
  run(command('book', positionsSheet(), '--date', BOOK_DATE, '--save'));
  const [opened = '', whole = '', otherDay = ''] = await mediansOf(fromAnotherScreen);
  yield {
    work: 'Carteira with 2,000 positions, first opened from another screen',
    figure: `${opened} to the positions and their total; ${whole} to the income, the rates and the risk`,
    target: 'About 1 s',
  };
  yield {
    work: 'The same, on another day',
    figure: `${otherDay} to the positions and their total`,
    target: 'About 1 s',
  };
  const [rows = '', total = '', risk = ''] = await mediansOf(atLaunch);
  yield {
    work: 'The same, as the first screen, with the start of the page',
    figure: `${rows} to the first rows; ${total} to the total; ${risk} to the risk`,
    target: '',
  };
  const [ms = NaN] = race(ROUNDS, command('portfolio', '--date', BOOK_DATE));
  yield { work: '`portfolio`, the same 2,000 with every column', figure: seconds(ms), target: '' };
}
