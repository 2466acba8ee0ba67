import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { scratchBackend, scratchPath } from '../testing/scratch.ts';
import { startBrowserHost } from './server.ts';

async function startHost() {
  const folder = scratchPath('renderer');
  mkdirSync(folder);
  writeFileSync(join(folder, 'index.html'), 'app');
  writeFileSync(join(folder, '../outside.html'), 'outside');
  const host = await startBrowserHost(scratchBackend(), folder);
  onTestFinished(() => host.close());
  const { hostname, port, pathname: home } = new URL(host.url);
  const send = (path, { body, headers } = {}) =>
    new Promise((resolve, reject) => {
      const onResponse = async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, body: await text(response) });
      request({ hostname, port, path, headers, method: body ? 'POST' : 'GET' }, onResponse)
        .on('error', reject)
        .end(body);
    });
  async function connect(path, options) {
    const socket = new WebSocket(`ws://${hostname}:${port}${path}`, options);
    await once(socket, 'open');
    return socket;
  }
  return { hostname, home, send, connect };
}

const COUNT = { body: JSON.stringify({ from: '2024-01-02', to: '2024-01-09' }) };

test('serves the app and the handlers on loopback, under a token of its own', async () => {
  const { hostname, home, send } = await startHost();
  expect(hostname).toBe('127.0.0.1');
  expect(home).not.toBe((await startHost()).home);
  expect(await send(home)).toMatchObject({
    body: 'app',
    headers: { 'content-security-policy': expect.stringContaining("script-src 'self'") },
  });
  expect(JSON.parse((await send(`${home}api/calendar.count`, COUNT)).body).data.businessDays).toBe(5);
});

test('answers nothing without the token, or to another host or origin', async () => {
  const { home, send } = await startHost();
  const refused = await Promise.all([
    send('/'),
    send('/api/calendar.count', COUNT),
    send(`/${'0'.repeat(48)}/api/calendar.count`, COUNT),
    send(home, { headers: { host: 'example.test' } }),
    send(`${home}api/calendar.count`, { ...COUNT, headers: { origin: 'http://127.0.0.1:1' } }),
    send(`${home}api/calendar.count`, { ...COUNT, headers: { origin: 'null' } }),
  ]);
  expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403, 403]);
});

test.each(['../outside.html', '%2e%2e%2foutside.html', '..%5coutside.html', '%zz', '%00.html'])(
  'does not serve %s',
  async (path) => {
    const { home, send } = await startHost();
    expect((await send(home + path)).status).toBe(404);
  },
);

test('outlives a body that is not JSON', async () => {
  const { home, send } = await startHost();
  expect((await send(`${home}api/calendar.count`, { body: '{' })).status).toBe(400);
  expect((await send(home)).status).toBe(200);
});

test('answers over a socket, which asks for the same token, host and origin', async () => {
  const { home, connect } = await startHost();
  await expect(connect('/')).rejects.toThrow('401');
  await expect(connect(home, { origin: 'http://127.0.0.1:1' })).rejects.toThrow('401');
  await expect(connect(home, { headers: { host: 'example.test' } })).rejects.toThrow('401');
  const socket = await connect(home);
  socket.send(JSON.stringify({ id: 7, operation: 'calendar.count', input: JSON.parse(COUNT.body) }));
  const [data] = await once(socket, 'message');
  expect(JSON.parse(data)).toMatchObject({ id: 7, reply: { data: { businessDays: 5 } } });
});

test.each([
  ['is not JSON', '{'],
  ['is too large', ' '.repeat(1_000_001)],
])('closes a socket whose message %s, and goes on serving', async (_case, message) => {
  const { home, send, connect } = await startHost();
  const socket = await connect(home);
  socket.send(message);
  await once(socket, 'close');
  expect((await send(home)).status).toBe(200);
});
