import { useEffect, useState } from 'react';
import type { Reply } from '../../electron/backend/handlers/failure.ts';
import { call, type OutputOf, useRevision } from '../api.ts';

const POLL_MS = 400;

interface Seen {
  /** The request that this is about, as JSON. */
  key: string;
  reply?: Reply<OutputOf<'check.run'>>;
  progress?: OutputOf<'task.progress'>;
}

interface Check extends Omit<Seen, 'key'> {
  isCancelled: boolean;
  cancel: () => void;
  resume: () => void;
}

/**
 * Checks a claim after a pause in typing. A check that takes a while gives its progress. One that the user cancels, or
 * that newer typing replaces, is stopped in the backend too.
 */
export function useCheck(request: object | undefined, delayMs: number): Check {
  const revision = useRevision();
  const key = request && JSON.stringify(request);
  const [seen, setSeen] = useState<Seen>();
  const [cancelledKey, setCancelledKey] = useState<string>();
  const isCancelled = key !== undefined && key === cancelledKey;

  useEffect(() => {
    if (key === undefined || isCancelled) return undefined;
    const task = crypto.randomUUID();
    let poll: ReturnType<typeof setInterval> | undefined;
    const stopPolling = (): void => {
      clearInterval(poll);
      poll = undefined;
    };
    const show = (news: Omit<Seen, 'key'>): void => {
      // A check that is made again, as after an import, keeps its last verdict on show.
      if (poll !== undefined) setSeen((last) => ({ ...(last?.key === key && last), key, ...news }));
    };
    const start = setTimeout(() => {
      poll = setInterval(() => {
        void call('task.progress', { task }).then((reply) => {
          if ('data' in reply && reply.data.total > 0) show({ progress: reply.data });
        });
      }, POLL_MS);
      void call('check.run', { requests: [JSON.parse(key)], task }).then((reply) => {
        show({ reply, progress: undefined });
        stopPolling();
      });
    }, delayMs);
    return () => {
      clearTimeout(start);
      if (poll !== undefined) void call('task.cancel', { task });
      stopPolling();
    };
  }, [key, isCancelled, revision, delayMs]);

  return {
    ...(seen && seen.key === key && { reply: seen.reply, progress: seen.progress }),
    isCancelled,
    cancel: () => setCancelledKey(key),
    resume: () => setCancelledKey(undefined),
  };
}
