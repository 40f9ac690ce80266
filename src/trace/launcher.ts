// Under `tusk run`, PHP code turns the lines of an uncaught error into TypeScript lines. If Node did so, it would
// have to pipe the output, and the program would not see the terminal.
import path from 'node:path';
import type { CompiledFile } from '../compile.ts';
import { toSlashes } from '../project/resolve.ts';
import { runtimePath } from '../runtime-library.ts';
import { lineTableOf } from './line-table.ts';

const quoted = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** A script that runs `file`, which is saved at `script`, and shows what it does not catch at its source lines. */
export function launcherFor(file: CompiledFile, outFolder: string, script: string): string {
  const folder = path.join(outFolder, path.dirname(file.path));
  const places = [...lineTableOf(file.map!)].map(([phpLine, { source, line }]) => {
    const name = toSlashes(path.relative('', path.resolve(folder, source)));
    return `${phpLine} => ${quoted(`${name}:${line}`)},`;
  });
  return `<?php
require ${quoted(runtimePath('SourceTrace'))};
(new Tusk\\SourceTrace(realpath(${quoted(script)}), [${places.join('')}]))->install();
require ${quoted(script)};
`;
}
