import { CommanderError } from 'commander';
import { CommandFailure, EXIT } from './failure.ts';
import { createProgram } from './program.ts';

// A reader that has had enough, like `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.wrongCall;
  } else {
    console.error(
      `aferir: ${error instanceof CommandFailure ? error.message : (await import('../backend/failure.ts')).failureOf(error).message}`,
    );
    process.exitCode = error instanceof CommandFailure ? error.status : EXIT.refused;
  }
}
