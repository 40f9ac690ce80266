// PHP promises no order in `get_declared_classes()` or `get_defined_functions()`, so tools need the compiler's list.
import path from 'node:path';
import type { Compilation } from '../compile.ts';
import { toSlashes } from '../project/resolve.ts';
import type { PublishedFile } from './published-file.ts';

/** It changes only if a key goes or changes its meaning. */
const VERSION = 1;

export function manifestFile({ files, outFolder }: Compilation): PublishedFile {
  const relative = (source?: string) => source && toSlashes(path.relative(outFolder, source));
  const manifest = {
    version: VERSION,
    generator: 'tusk',
    files: files.map((file) => ({
      path: file.path,
      role: file.role,
      source: relative(file.source),
      declarations: file.declarations.map(({ kind, name, source, line }) => ({
        kind,
        name,
        source: relative(source),
        line,
      })),
    })),
  };
  return { path: 'manifest.json', code: `${JSON.stringify(manifest, null, 2)}\n` };
}
