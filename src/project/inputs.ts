import path from 'node:path';
import type { Options } from '../options/options.ts';

export function findInputs(patterns: string[], _options: Options): { files: string[]; root?: string } {
  return { files: patterns.map((pattern) => path.resolve(pattern)) };
}
