// The stages report errors and warnings here, at a node or an offset, and go on. The build stops between stages.
import type { Node } from '@babel/types';
import { CompileError, sourceTexts, type Diagnostic, type Place } from './diagnostic.ts';

export interface Source {
  /** The name that diagnostics show. */
  name: string;
  text: string;
}

export interface Details {
  code?: string;
  /** A way out. */
  hint?: string;
}

const lineStarts = new WeakMap<Source, number[]>();

export function placeOf(source: Source, at: Node | number): Place {
  if (typeof at !== 'number') {
    return { file: source.name, line: at.loc?.start.line ?? 1, column: (at.loc?.start.column ?? 0) + 1 };
  }
  let starts = lineStarts.get(source);
  if (!starts) {
    const breaks = source.text.matchAll(/\r\n?|[\n\u2028\u2029]/g);
    lineStarts.set(source, (starts = [0, ...Array.from(breaks, (match) => match.index + match[0].length)]));
  }
  let line = 0;
  for (let after = starts.length; after - line > 1;) {
    const middle = (line + after) >>> 1;
    if (starts[middle] <= at) line = middle;
    else after = middle;
  }
  return { file: source.name, line: line + 1, column: at - starts[line] + 1 };
}

/** Collects the diagnostics of one build. */
export class Reporter {
  private readonly found = new Map<string, Diagnostic>();

  /** Under `keepGoing`, errors are recorded as warnings. */
  constructor(readonly keepGoing: boolean) {}

  error(source: Source, at: Node | number, message: string, details: Details): Diagnostic {
    return this.add(this.keepGoing ? 'warning' : 'error', source, at, message, details);
  }

  warn(source: Source, at: Node | number, message: string, details: Details): Diagnostic {
    return this.add('warning', source, at, message, details);
  }

  /** An error that leaves a whole file without output. It stays an error under `keepGoing`. */
  fail(source: Source, at: Node | number, message: string, details: Details): Diagnostic {
    return this.add('error', source, at, message, details);
  }

  get diagnostics(): Diagnostic[] {
    const byFile = (a: Diagnostic, b: Diagnostic) => Number(a.file > b.file) - Number(a.file < b.file);
    return [...this.found.values()].toSorted((a, b) => byFile(a, b) || a.line - b.line || a.column - b.column);
  }

  /** Ends the build if it has errors and may not go on. */
  stopOnErrors(): void {
    if (this.keepGoing) return;
    for (const { severity } of this.found.values()) if (severity === 'error') throw new CompileError(this.diagnostics);
  }

  private add(severity: Diagnostic['severity'], source: Source, at: Node | number, message: string, details: Details) {
    const { code = 'PLUGIN', hint } = details;
    const diagnostic: Diagnostic = { severity, code, message, ...placeOf(source, at), ...(hint && { hint }) };
    sourceTexts.set(diagnostic, source.text);
    // A node can be lowered more than once, as when a plugin looks at `next()` and then passes.
    this.found.set(`${diagnostic.file}:${diagnostic.line}:${diagnostic.column}:${message}`, diagnostic);
    return diagnostic;
  }
}
