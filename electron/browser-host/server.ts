import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { Backend } from '../backend/backend.ts';
import { MOST_FILE_BYTES } from '../backend/base/limits.ts';
import { readRendererFile, SAFETY_HEADERS } from '../renderer-files.ts';
import { answerOverSockets } from './socket.ts';

const LOOPBACK = '127.0.0.1';
/** A request's body has room for the largest accepted file, encoded in base 64. */
const MOST_BODY_BYTES = 2 * MOST_FILE_BYTES;

export interface BrowserHost {
  /** The address includes the token, so whoever has it can use the app. */
  url: string;
  close(): Promise<void>;
}

interface Site {
  backend: Backend;
  rendererFolder: string;
  token: string;
}

/**
 * Serves the renderer and the handler table on loopback. Every path starts with a token made for this launch:
 * unlike a cookie, a path is not sent to other servers on the same machine.
 */
export async function startBrowserHost(
  backend: Backend,
  rendererFolder: string,
  port = 0,
): Promise<BrowserHost> {
  const site = { backend, rendererFolder, token: randomBytes(24).toString('hex') };
  const server = createServer((request, response) => {
    respond(site, request, response).catch(() => {
      refuse(response, 400, 'Requisição inválida.');
    });
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  const endSockets = answerOverSockets(server, backend, (request) => isAllowed(site, request));
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${site.token}/`,
    async close() {
      endSockets();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

function addressOf({ url = '' }: IncomingMessage): { token: string; path: string } {
  const [, token = '', path = '/'] = /^\/([^/?]*)(\/[^?]*)?/.exec(url) ?? [];
  return { token, path };
}

const isAllowed = (site: Site, request: IncomingMessage): boolean =>
  isFromOwnPage(request) && isSameToken(addressOf(request).token, site.token);

async function respond(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { token, path } = addressOf(request);
  if (!isAllowed(site, request)) {
    refuse(response, 403, 'Acesso negado. Abra o endereço completo que o comando “aferir serve” mostrou.');
  } else if (request.method === 'POST' && path.startsWith('/api/')) {
    await answerCall(site.backend, path.slice('/api/'.length), request, response);
  } else if (request.url === `/${token}`) {
    // The page's own links are relative, and need the last slash.
    response.writeHead(302, { location: `/${token}/` }).end();
  } else {
    const file = request.method === 'GET' ? await readRendererFile(site.rendererFolder, path) : undefined;
    if (file) response.writeHead(200, file.headers).end(file.body);
    else refuse(response, 404, 'Não encontrado.');
  }
}

async function answerCall(
  backend: Backend,
  operation: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!(Number(request.headers['content-length']) <= MOST_BODY_BYTES)) {
    refuse(response, 413, 'Requisição grande demais.');
    return;
  }
  const reply = await backend.call(operation, await json(request));
  const body = Buffer.from(JSON.stringify(reply));
  response.writeHead(200, {
    ...SAFETY_HEADERS,
    'content-length': body.length,
    'content-type': 'application/json',
    'cache-control': 'no-store',
  });
  response.end(body);
}

/** Checking Host stops DNS rebinding, and checking Origin stops another site's script. */
function isFromOwnPage({ headers: { host, origin }, socket: { localPort } }: IncomingMessage): boolean {
  const isOwnHost = [LOOPBACK, 'localhost'].some((name) => host === `${name}:${String(localPort)}`);
  return isOwnHost && (origin === undefined || origin === `http://${String(host)}`);
}

function isSameToken(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { ...SAFETY_HEADERS, 'content-type': 'text/plain; charset=utf-8' }).end(message);
}
