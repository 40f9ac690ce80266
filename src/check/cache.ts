// What `--watch` keeps of the checker's answers. They are kept by position and not by node, so each build has trees
// of its own, which plugins may mark and edit.
import { posix } from 'node:path';
import type { Node } from '@babel/types';
import type { Diagnostic } from 'typescript/sync';
import type { SourceFile } from '../project/source-file.ts';
import type { WantedNodes } from './match-nodes.ts';
import type { StaticType, SymbolFact, TypeFacts } from './static-type.ts';

interface Answers {
  version: string;
  isGlobal: boolean;
  errors: Diagnostic[];
  /** In the order of the wanted nodes. */
  types: (StaticType | undefined)[];
  results: (StaticType | undefined)[];
  symbols: (SymbolFact | undefined)[];
}

/** Ways to depend on a file that the project does not list as imports. The group is a path that starts with a dot. */
const HIDDEN_IMPORT = /\b(?:import|require)\s*\((?:\s*['"](\.\.?\/[^'"\\]*)['"])?|@import\b/g;

/** The files that a source's hidden imports may name. If a path is not a relative literal, that is all of them. */
function hiddenImportsOf({ path, text }: SourceFile, files: SourceFile[]): SourceFile[] {
  const specifiers = new Set(Array.from(text.matchAll(HIDDEN_IMPORT), ([, specifier]) => specifier));
  const stems = [...specifiers].map((specifier) =>
    specifier
      ? posix
          .join(path, '..', specifier)
          .replace(/\.\w+$/, '')
          .toLowerCase()
      : '',
  );
  return stems.length > 0 ? files.filter((file) => stems.some((stem) => file.path.toLowerCase().startsWith(stem))) : [];
}

const isGlobal = ({ isModule, isDeclaration, text }: SourceFile) =>
  !isModule || isDeclaration || /\bdeclare\s+(global|module)\b/.test(text);
const dependenciesOf = (file: SourceFile) => [...file.imports.values(), ...file.references];
const versionOf = (file: SourceFile) =>
  [file.isInput, ...dependenciesOf(file).map(({ path }) => path), file.text].join('\0');

export class CheckCache {
  private setting?: string;
  private answers = new Map<string, Answers>();
  private wanted = new Map<string, WantedNodes>();
  private isSealed = false;

  /**
   * Promises that later builds are parts of the last one, with the same options, so that they need no checker. The
   * fuzzer checks a hundred programs at once, and then compiles each alone.
   */
  seal(): void {
    this.isSealed = true;
  }

  /** If the cache is sealed and knows all of `files`, adds their facts and gives their errors by path. */
  recall(
    files: SourceFile[],
    wanted: Map<string, WantedNodes>,
    facts: TypeFacts,
  ): Map<string, Diagnostic[]> | undefined {
    if (!this.isSealed || files.some((file) => this.answers.get(file.path)?.version !== versionOf(file)))
      return undefined;
    this.wanted = wanted;
    return new Map(files.map((file) => [file.path, this.restore(file, facts)]));
  }

  /**
   * The files whose answers may differ from the last build's. `setting` is all that the checker is given beside their
   * texts, and `wanted` has their nodes by path in lower case.
   */
  begin(files: SourceFile[], wanted: Map<string, WantedNodes>, setting: string): Set<SourceFile> {
    if (setting !== this.setting) this.answers.clear();
    this.setting = setting;
    this.wanted = wanted;
    const importers = new Map(files.map((file) => [file, [] as SourceFile[]]));
    for (const file of files)
      for (const dependency of [...dependenciesOf(file), ...hiddenImportsOf(file, files)])
        importers.get(dependency)?.push(file);
    const stale = new Set(files.filter((file) => this.answers.get(file.path)?.version !== versionOf(file)));
    for (const file of stale) {
      if (isGlobal(file) || this.answers.get(file.path)?.isGlobal) return this.forget(new Set(files));
      for (const importer of importers.get(file)!) stale.add(importer);
    }
    return this.forget(stale);
  }

  /** Makes the symbol point into the tree of whichever build is the latest. */
  track(symbol: SymbolFact, path: string, end: number): void {
    Object.defineProperty(symbol, 'declaredName', {
      enumerable: true,
      get: () => this.wanted.get(path)?.names.get(end),
    });
  }

  save(file: SourceFile, errors: Diagnostic[], facts: TypeFacts): void {
    const found = <T>(table: Map<Node, T>) => this.nodesOf(file).map((node) => table.get(node));
    this.answers.set(file.path, {
      version: versionOf(file),
      isGlobal: isGlobal(file),
      errors,
      types: found(facts.types),
      results: found(facts.results),
      symbols: found(facts.symbols),
    });
  }

  /** Adds the facts of a file that is not stale, and gives its errors. */
  restore(file: SourceFile, facts: TypeFacts): Diagnostic[] {
    const { types, results, symbols, errors } = this.answers.get(file.path)!;
    this.nodesOf(file).forEach((node, index) => {
      if (types[index]) facts.types.set(node, types[index]);
      if (results[index]) facts.results.set(node, results[index]);
      if (symbols[index]) facts.symbols.set(node, symbols[index]);
    });
    return errors;
  }

  private nodesOf({ path }: SourceFile): Node[] {
    return this.wanted.get(path.toLowerCase())?.nodes ?? [];
  }

  private forget(files: Set<SourceFile>): Set<SourceFile> {
    for (const { path } of files) this.answers.delete(path);
    return files;
  }
}
