// The checker's process. Starting it costs far more than a small check, so one is kept for all calls.
import type { ChildProcess } from 'node:child_process';
import { API } from 'typescript/sync';
import { CompileError, failure, InternalError } from '../diagnostics/diagnostic.ts';

/** The process keeps some memory of every program that it has seen, so it is replaced now and then. */
const CALLS_PER_PROCESS = 500;

let current: { api: API; calls: number; release?: () => void } | undefined;

export function stopChecker(): void {
  const api = current?.api;
  current = undefined;
  try {
    api?.close();
  } catch {
    // It is gone already.
  }
}

/** Node closes the pipes of a child that has ended, and their numbers may by now belong to some other file. */
function hasEnded(api: API): boolean {
  const { child } = (api as unknown as { client: { channel: { child: ChildProcess } } }).client.channel;
  return child.exitCode !== null || child.signalCode !== null;
}

/** Starts the process, so that it gets ready while the sources are parsed. */
export function startChecker(): void {
  if (current && (current.calls >= CALLS_PER_PROCESS || hasEnded(current.api))) stopChecker();
  try {
    current ??= { api: new API({ cwd: process.cwd() }), calls: 0 };
  } catch (error) {
    throw failure('CHECKER', `The type checker cannot be started: ${reasonOf(error)}`);
  }
}

/** `keep` takes a function that frees this call's program, once the next call has reused its parsed libraries. */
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
    stopChecker();
    if ([TypeError, RangeError, CompileError, InternalError].some((kind) => error instanceof kind)) throw error;
    throw failure('CHECKER', `The type checker stopped: ${reasonOf(error)}`, file, 'The next call starts it anew.');
  }
}

function reasonOf(error: unknown): string {
  return String((error as Error).message).split('\n')[0];
}
