// Connects the command line to the real process: its arguments, streams and exit code.
import v8 from 'node:v8';
import type { Dialect } from './command.ts';
import { main } from './main.ts';

/** Runs the process's own command line. */
export async function start(dialect: Dialect): Promise<void> {
  // A build is over in seconds, so most of what V8 optimizes does not repay the time. Only Node 20 has this flag.
  if (process.versions.v8.startsWith('11.')) v8.setFlagsFromString('--interrupt-budget=600000');
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` may leave early.
      if (error.code !== 'EPIPE') throw error;
    });
  }
  process.exitCode = await main(process.argv.slice(2), dialect, process);
}
