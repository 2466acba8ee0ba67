import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { currentCalendar } from '../../../core/calendar/calendar.ts';
import {
  answering,
  DROPS,
  HANGS,
  releaseCalendar,
  saysNoValues,
  startPublishers,
} from '../../testing/publishers.ts';
import { fileOf, scratchBackend, scratchPath } from '../../testing/scratch.ts';
import { localDate } from '../base/clock.ts';

async function setUp(faults, path = scratchPath()) {
  const publishers = await startPublishers(faults);
  onTestFinished(publishers.close);
  const backend = scratchBackend(path, { fetch, timeoutMs: 3000, pausesMs: [1, 1] });
  await backend.ask('settings.change', publishers.settings);
  async function sync(series, replace, dates) {
    await backend.ask('sync.start', { series, replace, dates });
    await vi.waitUntil(async () => (await backend.ask('sync.status', {})).state !== 'running', {
      timeout: 30_000,
    });
    return (await backend.ask('sync.status', {})).series;
  }
  const stored = async (series) =>
    (await backend.ask('series.read', { series })).map(({ date, value }) => `${date} ${value}`);
  return { ...publishers, backend, sync, stored, path };
}

const recently = currentCalendar().shift(localDate(), -2);
const oneRow = (date, valor) =>
  answering(200, JSON.stringify([{ data: date.split('-').reverse().join('/'), valor }]));

test('a value stored before its day is asked for again, and gives way to the published one', async () => {
  const { sync, stored, backend } = await setUp();
  const day = currentCalendar().shift(localDate(), -40);
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(`${currentCalendar().shift(day, -1)}T12:00:00`) });
  const guesses = currentCalendar().listBusinessDays(day, currentCalendar().shift(day, 80));
  await backend.ask(
    'import.run',
    fileOf('di', `date,value\n${guesses.map((one) => `${one},6.41`).join('\n')}`),
  );
  vi.useRealTimers();
  expect(await sync(['di'])).toMatchObject([{ conflicts: [] }]);
  expect(await stored('di')).toContain(`${day} 6.40`);
});

test('a first sync takes each publisher as it comes, and the next only what is recent', async () => {
  const { sync, stored, requests, backend } = await setUp();
  const forward = {
    product: 'FX-FORWARD',
    side: 'buyer',
    baseCurrency: 'EUR',
    quoteCurrency: 'BRL',
    notional: '1',
    forwardRate: '5',
    tradeDate: '2024-01-02',
    maturityDate: '2024-07-01',
  };
  await backend.ask('contract.save', { name: 'Euro', terms: { rulebook: 'termo', instrument: forward } });
  expect((await sync()).filter(({ state }) => state !== 'fetched')).toEqual([]);

  expect((await stored('di'))[0]).toBe('2000-01-03 6.40');
  expect(await backend.ask('series.gaps', { series: 'di' })).toEqual([]);
  expect(await stored('ptax-usd')).toEqual(['2024-01-02 4.8916']);
  // No row for the holiday, no intraday bulletin, and the later of two closes.
  expect(await stored('ptax-eur')).toEqual(['2023-12-29 5.3516', '2024-01-02 5.3590']);
  expect(await stored('inpc')).toEqual(['2024-01 6801.72']);
  expect(await stored('igpdi')).toEqual(['2018-12 707.441', '2019-03 722.7070000000000001']);

  requests.length = 0;
  expect(await sync(['di'])).toMatchObject([{ added: 0, revised: [] }]);
  expect(requests).toHaveLength(1);
  expect(
    requests[0]
      .split(/dataInicial=|&/)[2]
      .split('/')
      .reverse()
      .join('-') > currentCalendar().shift(localDate(), -12),
  ).toBe(true);
});

describe('a fault that passes is retried', () => {
  test.each([
    ['an error page with status 200', answering(200, '<html>Requisição inválida!</html>')],
    ['502', answering(502, '<html>')],
    ['504', answering(504)],
    ['a connection that drops halfway', DROPS],
    ['a body cut short', answering(200, '[{"V":"68')],
    ['a server that does not answer', HANGS],
  ])('%s', async (_name, fault) => {
    const { sync, stored } = await setUp([fault]);
    expect(await sync(['ipca'])).toMatchObject([{ state: 'fetched' }]);
    expect(await stored('ipca')).toEqual(['2024-01 6801.72']);
  });
});

test.each([
  [502, 3],
  [406, 1],
])('status %i ends a series after %i attempts, and the others go on', async (status, attempts) => {
  const { sync, stored, requests } = await setUp(Array(5).fill({ ...answering(status), on: 'sgs' }));
  expect(await sync(['di', 'ipca'])).toMatchObject([
    { state: 'failed', message: expect.stringContaining(String(status)) },
    { added: 1 },
  ]);
  expect(requests.filter((path) => path.includes('sgs'))).toHaveLength(attempts);
  expect(await stored('di')).toEqual([]);
});

test('the newest window comes first, and stays when an older one fails', async () => {
  const { sync, stored, requests } = await setUp(Array(3).fill({ ...answering(504), on: '/01/2000' }));
  expect(await sync(['di'])).toMatchObject([{ state: 'failed', message: expect.stringContaining('504') }]);
  expect(requests[0]).not.toContain('/01/2000');
  const values = await stored('di');
  expect(values).toContain(`${recently} 6.40`);
  expect(values).not.toContain('2000-01-03 6.40');
});

test('Ipeadata stands in when SIDRA refuses', async () => {
  const { sync, requests, backend } = await setUp([{ ...answering(403), on: '1737' }]);
  expect(await sync(['ipca'])).toMatchObject([{ state: 'fetched', added: 2 }]);
  expect(requests[1]).toContain('PRECOS12_IPCA12');
  expect(await backend.ask('import.list', {})).toMatchObject([{ name: 'Ipeadata' }]);
});

test('the report says when Ipeadata failed too', async () => {
  const { sync } = await setUp([
    { ...answering(403), on: '1737' },
    { ...answering(404), on: 'PRECOS12' },
  ]);
  const [{ state, message }] = await sync(['ipca']);
  expect([state, message]).toEqual([
    'failed',
    expect.stringMatching(/erro 403.*Ipeadata, também falhou.*erro 404/),
  ]);
});

test('a currency that Olinda lacks is said so, without asking', async () => {
  const { sync, requests } = await setUp();
  expect((await sync(['ptax-cny']))[0].message).toContain('O Olinda não tem a moeda CNY');
  expect(requests).toEqual([]);
});

test('a source that is turned off is never asked', async () => {
  const { sync, requests, backend } = await setUp();
  const off = ['b3', 'anbima', 'sgs', 'olinda', 'sidra', 'ibge'].map((id) => [`${id}Enabled`, false]);
  await backend.ask('settings.change', Object.fromEntries(off));
  expect((await sync()).map(({ series }) => series)).toEqual(['ipca', 'inpc', 'igpm', 'igpdi']);
  expect((await sync(['vna']))[0].message).toContain('ANBIMA está desligada');
  expect(requests.filter((path) => !path.includes('odata4'))).toEqual([]);
});

describe('a daily file', () => {
  const VNA = (change) =>
    `Data de Referência :  30/10/2024\nTitulo;Código Selic;VNA;Índice;Ref;Válido a partir de\nNTN-B;760199;4.300,123456;${change};P;25/10/2024`;
  const projections = async (backend) => (await backend.ask('release.list', { series: 'ipca' })).projections;

  test('is fetched for the day asked alone, with its form, by a client that names itself', async () => {
    let asked;
    async function answer(response, request) {
      asked = {
        method: request.method,
        agent: request.headers['user-agent'],
        form: (await request.toArray()).join(''),
      };
      response.end(VNA('0,50'));
    }
    const { sync, requests, backend } = await setUp([{ answer }]);
    expect(await sync(['vna'], false, ['2024-10-30'])).toMatchObject([{ state: 'fetched', added: 2 }]);
    expect(requests).toHaveLength(1);
    expect(asked).toEqual({
      method: 'POST',
      agent: expect.stringMatching(/^Aferir\//),
      form: expect.stringContaining('Data=30102024&Inicio=30%2F10%2F2024&Dt_Ref_Ver=20241030'),
    });
    expect(await projections(backend)).toMatchObject([
      { month: '2024-10', validFrom: '2024-10-25', value: '0.50' },
    ]);
  });

  test('leaves a typed projection until the user says yes', async () => {
    const { sync, backend } = await setUp(Array(2).fill(answering(200, VNA('0,50'))));
    await backend.ask('projection.type', {
      series: 'ipca',
      month: '2024-10',
      validFrom: '2024-10-25',
      value: '0.6',
    });
    expect(await sync(['vna'], false, ['2024-10-30'])).toMatchObject([{ conflicts: [{ stored: '0.6' }] }]);
    expect(await projections(backend)).toMatchObject([{ value: '0.6' }]);
    await sync(['vna'], true, ['2024-10-30']);
    expect(await projections(backend)).toMatchObject([{ value: '0.50' }]);
  });

  test('that the publisher does not have is said so', async () => {
    const { sync, requests } = await setUp();
    expect((await sync(['di-curve'], false, ['2024-10-30']))[0].message).toBe(
      'A fonte não tem arquivo de 30/10/2024.',
    );
    expect(requests.map((path) => path.split('=')[1])).toEqual(['SPRD241030.zip', 'TS241030.ex_,']);
  });

  test('is not asked for on a Sunday', async () => {
    const { sync, requests } = await setUp();
    expect((await sync(['di-curve'], false, ['2024-10-27']))[0].message).toContain('27/10/2024');
    expect(requests).toEqual([]);
  });

  test.each([
    ['an empty 200', ''],
    ['a challenge page', '<html><title>Just a moment...</title></html>'],
    ['another layout', 'Data;Selic\n30/10/2024;10,65'],
  ])('answered with %s stores nothing, and names the file to drop', async (_name, body) => {
    const { sync, backend } = await setUp(Array(3).fill(answering(200, body)));
    expect(await sync(['bond-rates'], false, ['2024-10-30'])).toMatchObject([
      { state: 'failed', message: expect.stringContaining('ms241030.txt') },
    ]);
    expect(await backend.ask('import.list', {})).toEqual([]);
  });
});

test("IBGE's calendar is followed to its last page", async () => {
  const { sync, backend } = await setUp([answering(200, releaseCalendar([['2024-02', '2024-03-12']], 2))]);
  await sync(['release-dates']);
  expect((await backend.ask('release.list', { series: 'ipca' })).dates).toEqual([
    { month: '2024-01', date: '2024-02-08' },
    { month: '2024-02', date: '2024-03-12' },
  ]);
});

describe('over a stored DI', () => {
  async function again(fault, prepare = () => undefined) {
    const scene = await setUp();
    await scene.sync(['di']);
    await prepare(scene.backend);
    const before = await scene.stored('di');
    scene.faults.push(fault);
    const [progress] = await scene.sync(['di']);
    return {
      ...scene,
      progress,
      changes: (await scene.stored('di')).filter((row, index) => row !== before[index]),
    };
  }

  test.each([
    ['404 for an empty range', saysNoValues(404)],
    ['the same body with status 200', saysNoValues(200)],
    ['a row outside the range', oneRow('2010-01-04', '0.043739')],
    ['a null value', oneRow(recently, null)],
  ])('%s changes nothing', async (_name, fault) => {
    expect(await again(fault)).toMatchObject({ progress: { state: 'fetched', added: 0 }, changes: [] });
  });

  test('a revision replaces it, and is told', async () => {
    expect(await again(oneRow(recently, '0.043739'))).toMatchObject({
      progress: { revised: [{ stored: '6.40', value: '11.65' }] },
      changes: [`${recently} 11.65`],
    });
  });

  test('a typed value stays until the user says yes', async () => {
    const type = (backend) =>
      backend.ask('value.type', { series: 'di', date: recently, value: '7', replace: true });
    const { progress, changes, sync, stored } = await again(oneRow(recently, '0.024620'), type);
    expect({ progress, changes }).toMatchObject({
      progress: { conflicts: [{ stored: '7.00' }] },
      changes: [],
    });
    await sync(['di'], true);
    expect(await stored('di')).toContain(`${recently} 6.40`);
  });
});

test('a cancelled sync writes nothing, not even what it had fetched', async () => {
  const { backend } = await setUp([{ ...HANGS, on: 'sgs' }]);
  await backend.ask('sync.start', { series: ['di', 'ipca'] });
  await vi.waitUntil(async () => (await backend.ask('sync.status', {})).series[1].state === 'fetched', {
    timeout: 2500,
  });
  expect((await backend.ask('sync.cancel', {})).state).toBe('cancelled');
  expect(await backend.ask('series.list', {})).toEqual([]);
});

describe('the command line', () => {
  const start = (path, args, env) =>
    spawn(process.execPath, ['bin/aferir.js', ...args, '--db', path], {
      env: { ...process.env, ...env },
      stdio: ['pipe', 'ignore', 'ignore'],
    });

  test('goes through the proxy of the environment', async () => {
    const { path, address, stored } = await setUp();
    let connections = 0;
    // Whatever it is asked for, it leads to the stand-in publishers.
    const proxy = createServer((socket) => {
      connections++;
      socket
        .on('error', () => undefined)
        .once('data', (first) => {
          const upstream = connect(new URL(address).port, '127.0.0.1').on('error', () => undefined);
          if (first.toString().startsWith('CONNECT')) socket.write('HTTP/1.1 200 OK\r\n\r\n');
          else upstream.write(first);
          socket.pipe(upstream).pipe(socket);
        });
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void proxy.close());
    const through = `http://127.0.0.1:${proxy.address().port}`;
    const [status] = await once(
      start(path, ['sync', '--series', 'ipca'], {
        HTTP_PROXY: through,
        http_proxy: through,
        NO_PROXY: '',
        no_proxy: '',
      }),
      'exit',
    );
    expect({ status, connections, values: await stored('ipca') }).toEqual({
      status: 0,
      connections: 1,
      values: ['2024-01 6801.72'],
    });
  });

  const days = currentCalendar().listBusinessDays('1995-01-01', '2099-01-01');

  test.each([
    ['an import', ['import', '-', '--series', 'SOJA'], ['SOJA']],
    ['a sync', ['sync', '--series', 'di', 'selic'], ['di', 'selic']],
  ])('killed while %s writes leaves the store as it was, or complete', async (_name, args, series) => {
    const { path, backend } = await setUp();
    await backend.ask('import.run', fileOf('ipca', '2024-01,6801.72'));
    const child = start(path, args);
    child.stdin.on('error', () => undefined).end(days.map((date) => `${date},1.5`).join('\n'));
    const exited = once(child, 'exit');
    // SQLite's journal exists only during a write.
    while (!existsSync(`${path}-journal`) && child.exitCode === null) await new Promise(setImmediate);
    child.kill('SIGKILL');
    await exited;

    const counts = Object.fromEntries(
      (await backend.ask('series.list', {})).map(({ id, count }) => [id, count]),
    );
    const whole =
      series[0] === 'SOJA'
        ? days.length
        : days.filter((date) => date >= '2000' && date <= localDate()).length;
    expect([{ ipca: 1 }, { ipca: 1, ...Object.fromEntries(series.map((id) => [id, whole])) }]).toContainEqual(
      counts,
    );
  });
});
