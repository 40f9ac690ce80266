// Finds the outputs that would land on one path, as those of `cart.ts` and `Cart.js` do.
import path from 'node:path';
import { toSlashes } from './resolve.ts';

interface Placed {
  path: string;
  /** The path of its source, unless it is a file of Tusk's own. */
  source?: string;
}

export interface Clash<T> {
  /** The file that has to give way. */
  file: T;
  message: string;
  hint: string;
}

/** The files whose path is taken by another. Letter case and Unicode form count for nothing, as on macOS. */
export function findClashes<T extends Placed>(files: T[]): Clash<T>[] {
  const taken = new Map<string, T>();
  const nameOf = ({ source }: T) => (source ? toSlashes(path.relative('', source)) : "a file of Tusk's own");
  return [...files.filter(({ source }) => !source), ...files.filter(({ source }) => source)].flatMap((file) => {
    const key = file.path.normalize().toLowerCase();
    const first = taken.get(key);
    if (!first) {
      taken.set(key, file);
      return [];
    }
    const target =
      first.path === file.path
        ? file.path
        : `${first.path} and ${file.path}, one file where letter case does not count`;
    const message = `Both ${nameOf(first)} and ${nameOf(file)} would be written to ${target}.`;
    return [{ file, message, hint: 'Rename one of them, or leave it out with --ignore.' }];
  });
}
