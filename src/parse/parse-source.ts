// Parses one source with Babel. Spellings of TypeScript 0.8 that Babel refuses are rewritten first, in place.
import { parse, type ParserOptions, type ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';
import { firstRealError, isBabelError, isHarmless, toSourceError, type BabelError } from './babel-errors.ts';
import { checkerEdits } from './checker-edits.ts';
import { scopeEdits } from './legacy-scopes.ts';
import { withinLimits } from './limits.ts';
import { parseJson } from './parse-json.ts';
import { parseAroundData } from './read-data.ts';
import { findRespellings, restoreRespelled } from './respellings.ts';
import { applyEdits } from './text-edits.ts';

export interface ParsedSource {
  /** Every position in it is a position in the text that was given. */
  ast: File;
  /** The text in spellings that the checker reads, with the same length and the same line breaks. */
  checkerText: string;
}

type Attempt = { ast: File; recovered: BabelError[]; error?: undefined } | { ast?: File; error: BabelError };

/** Parses TypeScript (0.8 or modern), JavaScript or JSON, as the file's extension says. Throws a `SourceError`. */
export function parseSource(text: string, fileName: string): ParsedSource {
  // The checker drops a byte order mark, which would move every offset by one.
  const source = text.replace(/^\uFEFF(#!)?/, (_, shebang) => (shebang ? ' //' : ' '));
  const parseAll = (part: string) =>
    /\.json$/i.test(fileName) ? { ast: parseJson(part, fileName), checkerText: part } : parseCode(part, fileName);
  try {
    return withinLimits(source, (part) => parseAroundData(part, fileName, parseAll));
  } catch (error) {
    throw isBabelError(error) ? toSourceError(error, text) : error;
  }
}

function parseCode(text: string, fileName: string): ParsedSource {
  const options = optionsFor(fileName);
  let modernText = text;
  let attempt = tryParse(text, options);

  let respellings = attempt.error && !isJavaScript(fileName) ? findRespellings(text) : [];
  // A second round undoes the respellings that fell into strings and comments.
  for (let expected = -1; respellings.length > 0 && respellings.length !== expected;) {
    expected = respellings.length;
    modernText = applyEdits(text, respellings);
    attempt = tryParse(modernText, options);
    if (attempt.error) break;
    respellings = restoreRespelled(attempt.ast, respellings);
    if (respellings.length === 0) attempt = tryParse((modernText = text), options);
  }

  if (attempt.error) throw attempt.ast ? attempt.error : earliestError(modernText, options, attempt.error);
  const { ast, recovered } = attempt;
  const edits = recovered.length > 0 ? checkerEdits(ast, modernText) : [];
  if (!isJavaScript(fileName) && !isDeclarationFile(fileName)) edits.push(...scopeEdits(ast, modernText));
  return { ast, checkerText: applyEdits(modernText, edits) };
}

/** Babel trips over the word `module` before a keyword, where it should report it. */
function parseOrComplain(text: string, options: ParserOptions): ReturnType<typeof parse> {
  try {
    return parse(text, options);
  } catch (error) {
    const pos = error instanceof TypeError ? text.search(/\bmodule[ \t]+[a-z]+\b(?![\w$.\s]*\{)/) : -1;
    if (pos < 0) throw error;
    throw Object.assign(new SyntaxError('This declaration is incomplete.'), { reasonCode: 'IncompleteModule', pos });
  }
}

function tryParse(text: string, options: ParserOptions): Attempt {
  try {
    const ast = parseOrComplain(text, { ...options, errorRecovery: true });
    const recovered = (ast.errors ?? []) as BabelError[];
    ast.errors = [];
    const error = firstRealError(recovered, ast);
    return error ? { ast, error } : { ast, recovered };
  } catch (error) {
    if (isBabelError(error)) return { error };
    throw error;
  }
}

/** When Babel gives up, it forgets the errors that it had recovered from, and the first of those is the cause. */
function earliestError(text: string, options: ParserOptions, fatal: BabelError): BabelError {
  try {
    parseOrComplain(text, options);
  } catch (error) {
    if (!isBabelError(error)) throw error;
    const mayBeLegacy = isHarmless(error) || ['InvalidLhs', 'IllegalBreakContinue'].includes(error.reasonCode);
    if (!mayBeLegacy && error.pos < fatal.pos) return error;
  }
  return fatal;
}

function isJavaScript(fileName: string): boolean {
  return /\.([cm]?js|jsx)$/i.test(fileName);
}

function isDeclarationFile(fileName: string): boolean {
  return /\.d\.([^./\\]+\.)?[cm]?ts$/i.test(fileName);
}

function optionsFor(fileName: string): ParserOptions {
  // What Tusk cannot translate is parsed all the same, so that a later stage can name it.
  const plugins: ParserPlugin[] = [
    'decorators',
    'decoratorAutoAccessors',
    'explicitResourceManagement',
    'deprecatedImportAssert',
    'deferredImportEvaluation',
    'sourcePhaseImports',
  ];
  if (isJavaScript(fileName) || /\.tsx$/i.test(fileName)) plugins.push('jsx');
  if (!isJavaScript(fileName)) plugins.push(['typescript', { dts: isDeclarationFile(fileName) }]);
  // Script mode would reject `export` inside `module A {}`.
  return { sourceType: 'module', sourceFilename: fileName, allowUndeclaredExports: true, plugins };
}
