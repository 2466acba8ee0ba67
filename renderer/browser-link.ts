// How a page in a browser reaches the backend. The desktop window uses IPC instead.

/** It is asked at every key press. It writes nothing, so it can be asked again if the socket closes. */
const TYPED_OPERATION = 'calculation.run';

/** `fetch` hands a reply over in several tasks of the page. This takes one. */
function post(operation: string, input: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', `api/${operation}`);
    request.responseType = 'json';
    request.onloadend = () => (request.response ? resolve(request.response) : reject(new Error('No reply')));
    request.send(JSON.stringify(input));
  });
}

/** The calls that await the socket, by id. Each gets undefined if the socket closes first. */
const waiting = new Map<number, (reply: unknown) => void>();
let lastId = 0;
let socket: WebSocket | undefined;

function openSocket(): WebSocket {
  const opened = new WebSocket(`ws://${location.host}${location.pathname}`);
  opened.onmessage = ({ data }: MessageEvent<string>) => {
    const { id, reply } = JSON.parse(data) as { id: number; reply: unknown };
    waiting.get(id)?.(reply);
    waiting.delete(id);
  };
  opened.onclose = () => {
    for (const resolve of waiting.values()) resolve(undefined);
    waiting.clear();
  };
  return opened;
}

/** Gives undefined if the socket is not open yet, or no longer. */
function overSocket(operation: string, input: unknown): Promise<unknown> | undefined {
  const open = (socket ??= openSocket());
  if (open.readyState !== WebSocket.OPEN) return undefined;
  return new Promise((resolve) => {
    waiting.set(++lastId, resolve);
    open.send(JSON.stringify({ id: lastId, operation, input }));
  });
}

export async function callBrowserHost(operation: string, input: unknown): Promise<unknown> {
  const asked = operation === TYPED_OPERATION ? overSocket(operation, input) : undefined;
  return (asked && (await asked)) ?? post(operation, input);
}
