// Babel recurses, and it tries some TypeScript twice (`<T>(…)` as an arrow function, then as a cast). Deep nesting
// therefore overflows the stack or takes exponential time. Both become a located error here.
import vm from 'node:vm';
import { SourceError } from './source-error.ts';

const HINT = 'Move inner parts into variables or functions of their own.';
const BASE_MILLISECONDS = 8000;
const MILLISECONDS_PER_CHARACTER = 0.01;
const SEARCH_MILLISECONDS = 1500;
/** Brackets nested less deeply than this are not what overflowed the stack. */
const SUSPICIOUS_DEPTH = 100;

const STRING_COMMENT_OR_BRACKET = /\/\/.*|\/\*[^]*?(?:\*\/|$)|\\.|['"`()[\]{}\n]/g;

let timer: { script: vm.Script; context: vm.Context } | undefined;

/** Gives `parse(text)`. */
export function withinLimits<T>(text: string, parse: (text: string) => T): T {
  try {
    return withTimeout(BASE_MILLISECONDS + text.length * MILLISECONDS_PER_CHARACTER, () => parse(text));
  } catch (error) {
    if (!isOverflow(error) && !isTimeout(error)) throw error;
    const deepest = deepestBracket(text);
    const offset = isTimeout(error) || deepest.depth > SUSPICIOUS_DEPTH ? deepest.offset : overflowPoint(text, parse);
    throw new SourceError('LIMIT', 'This code is nested too deeply to parse.', { text, offset }, HINT);
  }
}

/** Only `vm` can interrupt synchronous code. */
function withTimeout<T>(milliseconds: number, action: () => T): T {
  timer ??= { script: new vm.Script('action()'), context: vm.createContext() };
  timer.context.action = action;
  try {
    return timer.script.runInContext(timer.context, { timeout: Math.ceil(milliseconds), displayErrors: false }) as T;
  } finally {
    timer.context.action = undefined;
  }
}

function isOverflow(error: unknown): boolean {
  return /call stack|Stack overflow/.test((error as Error).message) && !(error instanceof SourceError);
}

function isTimeout(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
}

/** A rough scan, which a regular expression can mislead: it only has to point the reader to the right place. */
function deepestBracket(text: string): { depth: number; offset: number } {
  let deepest = { depth: 0, offset: 0 };
  let depth = 0;
  let quote = '';
  for (const { 0: token, index } of text.matchAll(STRING_COMMENT_OR_BRACKET)) {
    if (quote) {
      if (token === quote || (token === '\n' && quote !== '`')) quote = '';
    } else if (`'"\``.includes(token)) quote = token;
    else if (')]}'.includes(token)) depth--;
    else if ('([{'.includes(token) && ++depth > deepest.depth) deepest = { depth, offset: index };
  }
  return deepest;
}

/** For chains without brackets, such as `a + a + …`: the end of the shortest start that still overflows. */
function overflowPoint(text: string, parse: (text: string) => unknown): number {
  const deadline = Date.now() + SEARCH_MILLISECONDS;
  let fits = 0;
  let overflows = text.length;
  while (overflows - fits > 1 && Date.now() < deadline) {
    const middle = (fits + overflows) >>> 1;
    try {
      withTimeout(SEARCH_MILLISECONDS, () => parse(text.slice(0, middle)));
      fits = middle;
    } catch (error) {
      if (isOverflow(error)) overflows = middle;
      else fits = middle;
    }
  }
  return overflows - 1;
}
