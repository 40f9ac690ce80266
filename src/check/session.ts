// The checker's process. Starting it costs far more than a small check, so one is kept for all calls.
import { API } from 'typescript/sync';
import { failure } from '../diagnostics/diagnostic.ts';

/** The process keeps some memory of every program that it has seen, so it is replaced now and then. */
const CALLS_PER_PROCESS = 500;

let current: { api: API; calls: number; release?: () => void } | undefined;

function stop(): void {
  const api = current?.api;
  current = undefined;
  try {
    api?.close();
  } catch {
    // It is gone already.
  }
}

/** Starts the process, so that it gets ready while the sources are parsed. */
export function startChecker(): void {
  if (current && current.calls >= CALLS_PER_PROCESS) stop();
  current ??= { api: new API({ cwd: process.cwd() }), calls: 0 };
}

/** `keep` names what to release once a later call has reused its parsed libraries. */
export function withChecker<T>(file: string, ask: (api: API, keep: (release: () => void) => void) => T): T {
  startChecker();
  const session = current!;
  session.calls++;
  try {
    return ask(session.api, (release) => {
      session.release?.();
      session.release = release;
    });
  } catch (error) {
    stop();
    if (error instanceof TypeError || error instanceof RangeError) throw error;
    const [reason] = String((error as Error).message).split('\n');
    throw failure('CHECKER', `The type checker stopped: ${reason}`, file, 'The next call starts it anew.');
  }
}
