// Writes files for a command, so that Ctrl-C never leaves half of a build on disk.
import fs from 'node:fs';
import path from 'node:path';
import { CompileError } from '../diagnostics/diagnostic.ts';
import { planOutput, type Change } from '../output/plan.ts';
import { writeChanges } from '../output/write.ts';
import type { Context } from './command.ts';

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Writes the files. A signal that comes meanwhile takes effect once all of them are in place. */
export async function saveChanges(changes: Change[]): Promise<void> {
  if (changes.length === 0) return;
  let received: NodeJS.Signals | undefined;
  const defer = (signal: NodeJS.Signals) => (received = signal);
  for (const signal of STOP_SIGNALS) process.on(signal, defer);
  try {
    writeChanges(changes);
  } finally {
    // Node delivers a signal when the event loop polls, which it does between two `setImmediate` callbacks.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    for (const signal of STOP_SIGNALS) process.off(signal, defer);
    if (received) process.kill(process.pid, received);
  }
}

/** Writes one file that the user named, under the same rules as a build. `-` is stdout. */
export async function saveFile(file: string, text: string, force: boolean, { terminal }: Context): Promise<void> {
  if (file === '-') return void terminal.stdout.write(text);
  const found = fs.existsSync(file) ? fs.statSync(file) : undefined;
  if (found?.isCharacterDevice() || found?.isFIFO()) return fs.writeFileSync(file, text);
  const { changed, refusals } = planOutput(path.resolve(file, '..'), [{ path: path.basename(file), text }], force);
  if (refusals.length > 0) throw new CompileError(refusals);
  await saveChanges(changed);
}
