// Times the screens in a real browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type Browser, chromium, type Page } from '@playwright/test';
import { findBrowser } from '../scripts/find-browser.ts';
import { BOOK_DATE, bookOf } from './book.ts';
import { type Line, median, milliseconds, percentile, seconds } from './measure.ts';
import { aferir } from './workspace.ts';

const KEY_PRESSES = 100;
const PAUSE_MS = 120;

async function opened(browser: Browser, url: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'pt-BR' });
  await page.goto(url, { waitUntil: 'commit' });
  return page;
}

async function firstScreen(browser: Browser, url: string): Promise<Line> {
  const timings: number[] = [];
  for (let round = 0; round < 5; round++) {
    const page = await opened(browser, url);
    const shown = await page.waitForFunction(
      () => document.querySelector('main')?.textContent.includes('38.293.155,99') && performance.now(),
    );
    timings.push(Number(await shown.jsonValue()));
    await page.close();
  }
  return {
    work: 'First screen, with nothing cached',
    figure: milliseconds(median(timings)),
    target: 'Under 1 s',
  };
}

/** Times the next key press, from its event to the end of the frame that shows the new value in the memory. */
function timeNextKey(): Promise<number> {
  const text = (): string | undefined =>
    document.querySelector('[aria-label="Memória de cálculo"]')?.textContent;
  const before = text();
  return new Promise((resolve) => {
    let pressed = NaN;
    window.addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), { once: true });
    const observer = new MutationObserver(() => {
      if (text() === before) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
    });
    observer.observe(document.body, { subtree: true, characterData: true, childList: true });
  });
}

/** Replaces the app with the least that a page can do for a key: ask the backend something, and show a text. */
function becomeBarePage(): void {
  const input = Object.assign(document.createElement('input'), { value: '97,5' });
  const memory = Object.assign(document.createElement('p'), { ariaLabel: 'Memória de cálculo' });
  input.oninput = () => {
    const request = new XMLHttpRequest();
    request.open('POST', 'api/calendar.count');
    request.onloadend = () => (memory.textContent = input.value);
    request.send(JSON.stringify({ from: '2024-01-02', to: '2024-01-09' }));
  };
  document.body.replaceChildren(input, memory);
  input.focus();
}

async function timeKeys(page: Page): Promise<string> {
  const timings: number[] = [];
  for (let press = 0; press < KEY_PRESSES; press++) {
    await page.waitForTimeout(PAUSE_MS);
    const timing = page.evaluate(timeNextKey);
    await page.waitForTimeout(10);
    await page.keyboard.press(press % 2 === 0 ? String(1 + (press % 9)) : 'Backspace');
    timings.push(await timing);
  }
  return `${milliseconds(median(timings))} at the median, ${milliseconds(percentile(timings, 0.95))} at the 95th percentile`;
}

async function keyPress(browser: Browser, url: string): Promise<Line> {
  const page = await opened(browser, `${url}#/novo`);
  const fields = {
    Emissão: '17/02/2015',
    Vencimento: '18/02/2025',
    'Valor nominal unitário': '1000000',
    'Data de cálculo': '17/02/2025',
    Percentual: '97,5',
  };
  for (const [label, value] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).fill(value);
  await page.getByRole('list', { name: 'Memória de cálculo' }).waitFor();
  const own = await timeKeys(page);
  await page.evaluate(becomeBarePage);
  const bare = await timeKeys(page);
  await page.close();
  return {
    work: 'From a key press to the new value and its memory, ten-year DI paper',
    figure: `${own}; a bare page, ${bare}`,
    target: 'Under 50 ms at the 95th percentile',
  };
}

async function largeBook(browser: Browser, url: string): Promise<Line> {
  const page = await opened(browser, `${url}#/conferencia`);
  await page.getByLabel('Data de cálculo').fill(BOOK_DATE);
  const path = bookOf(100_000);
  const stalls = await page.evaluateHandle(() => {
    const durations = [0];
    new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
    return durations;
  });
  const start = performance.now();
  await page.locator('input[type=file]').setInputFiles(path);
  await page.waitForFunction(
    () => document.querySelector('main h2')?.textContent.startsWith('100.000 linhas'),
    undefined,
    { timeout: 120_000, polling: 100 },
  );
  const elapsed = performance.now() - start;
  const longest = Math.max(...(await stalls.jsonValue()));
  return {
    work: 'The book of 100,000 in Conferência',
    figure: `${seconds(elapsed)}; longest stall of the window, ${milliseconds(longest)}`,
    target: 'Responsive',
  };
}

export async function* screens(): AsyncGenerator<Line> {
  const [node = '', ...args] = aferir('serve', '--no-open');
  const server = spawn(node, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const url = /http\S+/.exec(String((await once(server.stdout, 'data'))[0]))?.[0] ?? '';
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    for (const measure of [firstScreen, keyPress, largeBook]) yield await measure(browser, url);
  } finally {
    await browser.close();
    server.kill();
  }
}
