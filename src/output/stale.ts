// Under `--watch`, removes the PHP of a source that was deleted or renamed.
import fs from 'node:fs';
import path from 'node:path';
import type { Change } from './plan.ts';
import { removeOutput } from './write.ts';

/** The files that the builds of this process have made. No other file is ever removed. */
export class Outputs {
  private readonly files = new Map<string, { change: Change; folder: string }>();

  add(changes: Change[], folder: string): void {
    for (const change of changes) this.files.set(change.path, { change, folder });
  }

  /** Gives the files that it removed. */
  removeAllBut(current: Change[]): Change[] {
    const kept = new Set(current.map((change) => change.path));
    const stale = [...this.files.values()].filter(({ change }) => !kept.has(change.path));
    for (const { change } of stale) this.files.delete(change.path);
    const isKept = (file: string) =>
      [...kept].some((other) => other.toLowerCase() === file.toLowerCase() && isSameFile(other, file));
    return stale
      .filter(({ change, folder }) => !change.overwrites && !isKept(change.path) && removeOutput(change, folder))
      .map(({ change }) => change);
  }

  /** Whether it is one of the files, or a folder above one. */
  leadsToOne(file: string): boolean {
    return this.files.has(file) || [...this.files.keys()].some((output) => output.startsWith(file + path.sep));
  }
}

/** Where letter case does not count, the old name of a renamed file leads to the new one. */
function isSameFile(one: string, other: string): boolean {
  const [a, b] = [one, other].map((file) => fs.statSync(file, { bigint: true, throwIfNoEntry: false })?.ino);
  return a === b;
}
