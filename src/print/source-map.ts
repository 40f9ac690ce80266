// Makes a version 3 source map from the places that rendering has noted.
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as GenMapping from '@jridgewell/gen-mapping';
import type { Mapping } from './render.ts';

export interface SourceMap {
  version: 3;
  file?: string;
  sources: string[];
  names: string[];
  mappings: string;
}

let library: typeof GenMapping | undefined;

export function sourceMapOf(mappings: Mapping[], filename: string | undefined): SourceMap {
  // Loaded on first use, to keep it out of the start-up time.
  library ??= createRequire(import.meta.url)('@jridgewell/gen-mapping') as typeof GenMapping;
  const builder = new library.GenMapping();
  let previous: Mapping | undefined;
  for (const mapping of mappings) {
    const { line, column, origin } = mapping;
    // Of the nodes that start at one place, only the outermost is mapped.
    if (previous?.line === line && previous.column === column) continue;
    library.addSegment(builder, line - 1, column, origin.file, origin.line - 1, origin.column - 1);
    previous = mapping;
  }
  const encoded = library.toEncodedMap(builder);
  return {
    version: 3,
    ...(filename ? { file: `${path.parse(filename).name}.php` } : {}),
    sources: encoded.sources as string[],
    names: [],
    mappings: encoded.mappings,
  };
}
