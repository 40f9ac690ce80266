import module from 'node:module';
import type { Dialect } from './command.ts';

/** Runs the process's own command line. */
export async function start(dialect: Dialect): Promise<void> {
  // Node has this from version 22. It covers only the modules that load after the call.
  (module as { enableCompileCache?: () => void }).enableCompileCache?.();
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` may leave early.
      if (error.code !== 'EPIPE') throw error;
    });
  }
  const { main } = await import('./main.ts');
  process.exitCode = await main(process.argv.slice(2), dialect, process);
}
