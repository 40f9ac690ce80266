// The checker pass: reports type errors, and gives the type facts as plain data keyed by Babel node.
import type { Node as CheckerNode } from 'typescript/ast';
import { createFileSystemLayer } from 'typescript/fs';
import * as ts from 'typescript/sync';
import type { Reporter } from '../diagnostics/reporter.ts';
import type { Project, SourceFile } from '../project/source-file.ts';
import type { CheckCache } from './cache.ts';
import { Describer, each } from './describe.ts';
import { environmentFor, type CheckOptions, type Environment } from './environment.ts';
import { errorFilter } from './leniency.ts';
import { explained } from './messages.ts';
import { WantedNodes, type Pair } from './match-nodes.ts';
import { withChecker } from './session.ts';
import type { TypeFacts } from './static-type.ts';

export { startChecker } from './session.ts';
export { findTsConfig, readTsConfig, type TsConfig } from './tsconfig.ts';

/** Enough for `list<object{a: list<string>}>`. */
const DOCUMENTED_DEPTH = 3;
const LIBRARY = /\/lib\.[^/]*d\.ts$/;
const BATCH = 20_000;
/** Errors that show code to be written without `strictNullChecks`. */
const NULL_ERRORS = new Set([2322, 2345, 2531, 2532, 2533, 2564, 18047, 18048, 18049]);

export function check(project: Project, options: CheckOptions, reporter: Reporter, cache?: CheckCache): TypeFacts {
  const code = project.files.filter((file) => !file.path.endsWith('.json'));
  const wanted = new Map(code.map((file) => [file.path.toLowerCase(), new WantedNodes(file)]));
  const freeNames = new Set([...wanted.values()].flatMap((nodes) => [...nodes.freeNames]));
  const environment = environmentFor(project, freeNames, options);
  const { files, compilerOptions, origins } = environment;
  const strictNullChecks = Boolean(compilerOptions.strictNullChecks ?? compilerOptions.strict);
  const facts: TypeFacts = {
    types: new Map(),
    results: new Map(),
    symbols: new Map(),
    strictNullChecks,
    definesFields: compilerOptions.useDefineForClassFields !== false,
    uncheckedFiles: new Set(),
  };

  function ask(api: ts.API, keep: (release: () => void) => void): Map<string, ts.Diagnostic[]> {
    const snapshot = api.createSnapshot({
      fileSystem: createFileSystemLayer(files),
      createPrograms: [{ rootFiles: files.map(([path]) => path), compilerOptions }],
    });
    keep(() => snapshot.dispose());
    const [program] = snapshot.operation.createdPrograms!;
    const { checker } = program.getProject();
    const stale = cache?.begin(project.files, wanted, settingOf(program, environment, project));
    const asked = code.filter((file) => stale?.has(file) ?? true);
    const found = errorsIn(program, asked);

    const describer = new Describer(checker, {
      originOf: (path) => origins.get(path.toLowerCase()) ?? (LIBRARY.test(path) ? 'javascript' : 'ambient'),
      locate(symbol, declaration) {
        const path = declaration.path.toLowerCase();
        const end = wanted.has(path)
          ? (declaration.resolve() as { name?: CheckerNode } | undefined)?.name?.end
          : undefined;
        if (end !== undefined && cache) cache.track(symbol, path, end);
        else if (end !== undefined) symbol.declaredName = wanted.get(path)!.names.get(end);
      },
    });
    const pairs = asked.flatMap(({ path, isDeclaration }) => {
      const root = !isDeclaration && program.getSourceFile(path);
      return root ? wanted.get(path.toLowerCase())!.pairWith(root) : [];
    });
    for (let first = 0; first < pairs.length; first += BATCH) {
      api.batch(gather(pairs.slice(first, first + BATCH), checker, describer, facts));
    }

    for (const file of cache ? project.files : []) {
      if (stale!.has(file)) cache!.save(file, found.get(file.path) ?? [], facts);
      else found.set(file.path, cache!.restore(file, facts));
    }
    return found;
  }

  const errorsByPath =
    cache?.recall(project.files, wanted, facts) ?? withChecker(project.inputs[0]?.name ?? 'input', ask);
  const errors = reportErrors([...errorsByPath.values()].flat(), code, options, reporter);
  for (const file of code)
    if (isUnchecked(file, errorsByPath.get(file.path))) facts.uncheckedFiles.add(file.ast.program.loc?.filename);
  facts.strictNullChecks &&= !errors.some((error) => NULL_ERRORS.has(error));
  return facts;
}

/** The checker does not vouch for its types: it is JavaScript, has errors, or tells the checker to pass over some. */
function isUnchecked({ path, ast }: SourceFile, errors: ts.Diagnostic[] = []): boolean {
  const isDirective = ({ value }: { value: string }) => /^[\s/*]*@ts-(ignore|expect-error|nocheck)/m.test(value);
  return /\.[cm]?jsx?$/.test(path) || errors.length > 0 || !!ast.comments?.some(isDirective);
}

/** All that the answers depend on, beside the project's texts. The checker may have read more files by itself. */
function settingOf(program: ts.Program, { files, compilerOptions }: Environment, project: Project): string {
  const own = new Set(project.files.map(({ path }) => path));
  const given = new Map(files);
  const textOf = (path: string) =>
    own.has(path) || LIBRARY.test(path) ? '' : (given.get(path) ?? program.getSourceFile(path)?.text);
  return JSON.stringify([compilerOptions, program.getSourceFileNames().map((path) => [path, textOf(path)])]);
}

/** By path. */
function errorsIn(program: ts.Program, files: SourceFile[]): Map<string, ts.Diagnostic[]> {
  // A package's source is checked by its authors, under their settings.
  const own = files
    .filter((file) => !file.isDeclaration && (file.isInput || !file.path.includes('/node_modules/')))
    .map(({ path }) => path);
  const found = new Map(files.map(({ path }) => [path, [] as ts.Diagnostic[]]));
  if (own.length === 0) return found;
  for (const diagnostic of [...program.getSyntacticDiagnostics(own), ...program.getSemanticDiagnostics(own)])
    if (diagnostic.category === ts.DiagnosticCategory.Error) found.get(diagnostic.fileName ?? '')?.push(diagnostic);
  return found;
}

function reportErrors(
  errors: ts.Diagnostic[],
  files: SourceFile[],
  { checking }: CheckOptions,
  reporter: Reporter,
): number[] {
  const codes: number[] = [];
  const byPath = new Map(files.map((file) => [file.path, file]));
  let matters: ReturnType<typeof errorFilter> | undefined;
  for (const diagnostic of errors) {
    const file = byPath.get(diagnostic.fileName!)!;
    if (!(matters ??= errorFilter(files, checking))(diagnostic, file)) continue;
    const { message, hint } = explained(diagnostic);
    reporter.error(file, diagnostic.pos, message, { code: `TS${diagnostic.code}`, ...(hint && { hint }) });
    codes.push(diagnostic.code);
  }
  return codes;
}

function* gather(
  pairs: Pair[],
  checker: ts.Checker,
  describer: Describer,
  facts: TypeFacts,
): ts.APIRequestGenerator<void> {
  const functions = pairs.filter(({ role }) => role === 'function');
  const values = pairs.filter(({ role }) => role !== 'function');
  const members = pairs.filter(({ role }) => role === 'member');
  const [types, symbols, results] = yield* ts.all(
    checker.getTypeAtLocation.gen(values.map(({ checkerNode }) => checkerNode)),
    checker.getSymbolAtLocation.gen(members.map(({ checkerNode }) => checkerNode)),
    each(functions, function* ({ checkerNode }) {
      const signature = yield* checker.getSignatureFromDeclaration.gen(checkerNode as never);
      return signature && (yield* signature.getReturnType.gen());
    }),
  );

  const typed = [...values, ...functions];
  const found = [...types, ...results];
  for (const depth of [0, DOCUMENTED_DEPTH]) {
    const isAsked = (index: number) => typed[index].isDeclared === depth > 0;
    const distinct = [...new Set(found.filter((_, index) => isAsked(index)))];
    const described = yield* each(distinct, (type) => describer.type(type, depth));
    const byType = new Map(distinct.map((type, index) => [type, described[index]]));
    typed.forEach(({ node, role }, index) => {
      if (isAsked(index)) (role === 'function' ? facts.results : facts.types).set(node, byType.get(found[index])!);
    });
  }

  const distinct = [...new Set(symbols)].filter((symbol) => symbol !== undefined);
  const described = yield* each(distinct, (symbol) => describer.symbol(symbol));
  const bySymbol = new Map(distinct.map((symbol, index) => [symbol, described[index]]));
  members.forEach(({ node }, index) => symbols[index] && facts.symbols.set(node, bySymbol.get(symbols[index])!));
}
