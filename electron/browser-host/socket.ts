// The page sends the calculation of each key press over one WebSocket, which costs it less than a request each time.
import type { IncomingMessage, Server } from 'node:http';
import { type WebSocket, WebSocketServer } from 'ws';
import { z } from 'zod';
import type { Backend } from '../backend/backend.ts';

/** A larger message closes the socket, and the page then asks over HTTP. */
const MOST_MESSAGE_BYTES = 1_000_000;

const message = z.strictObject({ id: z.int(), operation: z.string(), input: z.unknown() });

async function answer(backend: Backend, socket: WebSocket, text: string): Promise<void> {
  const { id, operation, input } = message.parse(JSON.parse(text));
  socket.send(JSON.stringify({ id, reply: await backend.call(operation, input) }));
}

/** Answers calls on the sockets that `isAllowed` lets in. It returns the function that ends them all. */
export function answerOverSockets(
  server: Server,
  backend: Backend,
  isAllowed: (request: IncomingMessage) => boolean,
): () => void {
  const sockets = new WebSocketServer({
    server,
    maxPayload: MOST_MESSAGE_BYTES,
    verifyClient: ({ req }: { req: IncomingMessage }) => isAllowed(req),
  });
  sockets.on('connection', (socket) => {
    const end = (): void => socket.terminate();
    socket.on('error', end);
    socket.on('message', (data: Buffer) => void answer(backend, socket, data.toString()).catch(end));
  });
  return () => {
    for (const socket of sockets.clients) socket.terminate();
  };
}
