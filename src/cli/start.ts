import type { Dialect } from './command.ts';
import { main } from './main.ts';

/** Runs the process's own command line. */
export async function start(dialect: Dialect): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` may leave early.
      if (error.code !== 'EPIPE') throw error;
    });
  }
  process.exitCode = await main(process.argv.slice(2), dialect, process);
}
