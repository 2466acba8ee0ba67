import { expect, onTestFinished, test, vi } from 'vitest';
import { LCA, scratchPath } from '../../testing/scratch.ts';
import { openBackend } from '../backend.ts';

test('a check on another thread shows its progress, and stops when it is cancelled', async () => {
  const backend = openBackend(scratchPath());
  onTestFinished(() => backend.close());
  const progress = async () => (await backend.call('task.progress', { task: 'a' })).data;
  const request = {
    ...LCA,
    date: '2021-05-03',
    market: { assume: { di: '6.40' } },
    claim: { updatedValue: '43000000.01' },
  };

  const running = backend.call('check.run', { requests: Array(2000).fill(request), task: 'a' });
  await vi.waitUntil(async () => (await progress()).total > 0, { timeout: 50_000 });
  await backend.call('task.cancel', { task: 'a' });
  expect((await running).data.at(-1).error.message).toBe('A conferência foi cancelada.');
  expect(await progress()).toEqual({ done: 0, total: 0 });

  const again = await backend.call('check.run', { requests: [request], task: 'a' });
  expect(again.data[0].conclusion).toBe('differs');
});
