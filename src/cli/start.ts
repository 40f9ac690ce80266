import v8 from 'node:v8';
import type { Dialect } from './command.ts';
import { main } from './main.ts';

/** Runs the process's own command line. */
export async function start(dialect: Dialect): Promise<void> {
  // In a build of a few seconds, most functions are optimized too late to pay for it. Only Node 20 has this flag.
  if (process.versions.v8.startsWith('11.')) v8.setFlagsFromString('--interrupt-budget=600000');
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` may leave early.
      if (error.code !== 'EPIPE') throw error;
    });
  }
  process.exitCode = await main(process.argv.slice(2), dialect, process);
}
