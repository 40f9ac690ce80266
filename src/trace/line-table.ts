// Reduces a source map to a table from each line of PHP to a line of TypeScript.
import { eachMapping, TraceMap, type SourceMapInput } from '@jridgewell/trace-mapping';

export interface SourceLine {
  /** As the map has it. */
  source: string;
  line: number;
}

/** PHP reports lines and no columns, so each line of PHP stands for the first thing on it. Lines count from 1. */
export function lineTableOf(map: SourceMapInput): Map<number, SourceLine> {
  const table = new Map<number, SourceLine>();
  eachMapping(new TraceMap(map), ({ generatedLine, source, originalLine }) => {
    if (source !== null && !table.has(generatedLine)) table.set(generatedLine, { source, line: originalLine });
  });
  return table;
}
