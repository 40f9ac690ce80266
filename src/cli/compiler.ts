// Loads the compiler when a command needs it, so that `--help` and wrong usage stay quick.
import type * as Api from '../api.ts';

/** The checker's process starts first, and gets ready while the rest loads. */
export async function loadCompiler(): Promise<typeof Api> {
  (await import('../check/session.ts')).startChecker();
  return import('../api.ts');
}
