// Splits a glob into a folder to search and a pattern to match: `src/**/*.ts` is `src` and `**/*.ts`.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type picomatch from 'picomatch';
import { toSlashes } from './resolve.ts';

export interface Glob {
  /** Absolute. It is taken literally, as a real folder may have brackets in its name. */
  base: string;
  /** What follows the base, or nothing if the whole pattern names something that exists. */
  rest: string;
}

export function splitGlob(pattern: string): Glob {
  let base = toSlashes(path.resolve(pattern));
  const rest: string[] = [];
  for (; !fs.existsSync(base) && base !== path.posix.dirname(base); base = path.posix.dirname(base)) {
    rest.unshift(path.posix.basename(base));
  }
  return { base, rest: rest.join('/') };
}

export function hasWildcards(pattern: string): boolean {
  return /[*?[{(]/.test(pattern);
}

/** Tests a relative path. A pattern that matches a folder matches all that is in it. */
export function matcherOf(pattern: string): (relative: string) => boolean {
  // Loaded on first use, to keep it out of the start-up time.
  const compile = createRequire(import.meta.url)('picomatch') as typeof picomatch;
  return compile([pattern, `${pattern}/**`], { dot: true });
}
