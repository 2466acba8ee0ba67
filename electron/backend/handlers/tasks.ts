import { z } from 'zod';
import { taskName } from '../base/tasks.ts';
import { handler } from './handler.ts';

const named = z.strictObject({ task: taskName });

export const handlers = {
  'task.progress': handler(named, ({ tasks }, { task }) => tasks.progress(task)),

  'task.cancel': handler(named, ({ tasks }, { task }) => {
    tasks.cancel(task);
    return {};
  }),
};
