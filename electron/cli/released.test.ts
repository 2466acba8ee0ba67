import { expect, test } from 'vitest';
import { createProgram } from './program.ts';

/** The commands of release 0.1.0, each with its flags. */
const RELEASED = {
  calc: 'explain values-only format',
  check: '',
  book: 'date market out save template',
  export: 'out name',
  ettj: 'explain format date curve lambdas betas vertices',
  tunnel: 'spreads futures intraday explain format date curve lambdas backtest',
  'rates federal': 'explain format date overnight',
  'rates private': 'assets calls trades references explain format date',
  contributors: 'market explain format',
  eligibility: 'tickets explain format date',
  import: 'series date-order decimal-mark column date replace',
  sync: 'series replace',
  undo: '',
  backup: '',
  restore: '',
  config: '',
  series: '',
  days: 'as-of',
  serve: 'port no-open',
};

test.each(Object.entries(RELEASED))('%s keeps the flags that it was released with', (name, flags) => {
  const command = name
    .split(' ')
    .reduce((parent, word) => parent.commands.find((one) => one.name() === word), createProgram());
  expect(command.options.map((option) => option.name())).toEqual(
    expect.arrayContaining(flags.match(/\S+/g) ?? []),
  );
});
