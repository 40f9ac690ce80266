// Connects imports with exports, through re-exports and cycles.
import type * as t from '@babel/types';
import { getBindingIdentifiers } from '@babel/types';
import type { SourceFile } from '../../project/source-file.ts';
import { entryFor, type ByType } from '../../syntax/by-type.ts';
import type { Bindings } from './bindings.ts';
import type { Scope, Variable } from './model.ts';

type Lookup = () => Variable | undefined;

/** The name under which `export default value` and `export = value` are declared. */
export const DEFAULT = 'default';

export const nameOf = (node: t.Identifier | t.StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;

/** An alias that leads back to itself stands for nothing. */
export function once(lookup: Lookup): Lookup {
  let found: Variable | undefined;
  let isBusy = false;
  return () => {
    if (found || isBusy) return found;
    isBusy = true;
    found = lookup();
    isBusy = false;
    return found;
  };
}

/** What one file imports and exports. Nothing is looked up until all files are known. */
interface Links {
  file: SourceFile;
  scope: Scope;
  imports: Map<string, Lookup>;
  exports: Map<string, Lookup>;
  /** The files of its `export *`. */
  starred: SourceFile[];
  local(name: string): Lookup;
  /** Without a name, the module itself. */
  remote(source: t.StringLiteral, name?: string): Lookup;
}

const STATEMENTS: ByType<[Links], void> = {
  ImportDeclaration({ specifiers, source }, { imports, remote }) {
    for (const item of specifiers) {
      const name = item.type === 'ImportSpecifier' ? nameOf(item.imported) : DEFAULT;
      imports.set(item.local.name, remote(source, item.type === 'ImportNamespaceSpecifier' ? undefined : name));
    }
  },
  TSImportEqualsDeclaration({ id, isExport, moduleReference }, { file, imports, exports, local, remote }) {
    if (isExport) exports.set(id.name, local(id.name));
    if (moduleReference.type !== 'TSExternalModuleReference') return;
    const source = moduleReference.expression;
    const isAssigned = file.imports
      .get(source.value)
      ?.ast.program.body.some(({ type }) => type === 'TSExportAssignment');
    imports.set(id.name, remote(source, isAssigned ? DEFAULT : undefined));
  },
  ExportAllDeclaration({ source }, { file, starred }) {
    const target = file.imports.get(source.value);
    if (target) starred.push(target);
  },
  ExportNamedDeclaration({ declaration, specifiers, source }, { exports, local, remote }) {
    for (const name of declaration ? namesOf(declaration) : []) exports.set(name, local(name));
    for (const item of specifiers) {
      const name = item.type === 'ExportSpecifier' ? nameOf(item.local) : undefined;
      exports.set(nameOf(item.exported), source ? remote(source, name) : local(name!));
    }
  },
  ExportDefaultDeclaration: exportDefault,
  TSExportAssignment: exportDefault,
};

function exportDefault(
  node: t.ExportDefaultDeclaration | t.TSExportAssignment,
  { scope, exports, local }: Links,
): void {
  exports.set(DEFAULT, () => scope.variables.get(DEFAULT) ?? local(defaultName(node))());
}

export class ModuleLinker {
  private readonly links = new Map<SourceFile, Links>();
  /** `declare module 'name' {}` */
  readonly ambientModules = new Map<string, Variable>();

  constructor(private readonly bindings: Bindings) {}

  add(file: SourceFile, scope: Scope): void {
    const links: Links = {
      file,
      scope,
      imports: (scope.aliases ??= new Map()),
      exports: new Map(),
      starred: [],
      local: (name) => once(() => this.bindings.lookUp(name, scope)),
      remote: (source, name) => once(() => this.imported(file, source.value, name)),
    };
    this.links.set(file, links);
    for (const node of file.ast.program.body) entryFor(STATEMENTS, node)?.(node, links);
  }

  /** Fills in the members of each module. */
  finish(): void {
    for (const [file, module] of this.bindings.modules) {
      for (const name of [...this.exportedNames(file, new Set())].toSorted()) {
        const variable = this.exported(file, name, new Set());
        if (!variable) continue;
        module.members!.set(name, variable);
        variable.isExported = true;
      }
    }
  }

  private imported(file: SourceFile, specifier: string, name: string | undefined): Variable | undefined {
    const target = file.imports.get(specifier);
    const module = target ? this.bindings.modules.get(target) : this.ambientModules.get(specifier);
    if (name === undefined) return module;
    return target ? this.exported(target, name, new Set()) : module?.members!.get(name);
  }

  private exported(file: SourceFile, name: string, seen: Set<SourceFile>): Variable | undefined {
    const own = this.links.get(file)!.exports.get(name);
    if (own || name === DEFAULT || seen.has(file)) return own?.();
    seen.add(file);
    for (const target of this.links.get(file)!.starred) {
      const found = this.exported(target, name, seen);
      if (found) return found;
    }
    return undefined;
  }

  private exportedNames(file: SourceFile, seen: Set<SourceFile>): Set<string> {
    if (seen.has(file)) return new Set();
    seen.add(file);
    const inherited = this.links.get(file)!.starred.flatMap((target) => [...this.exportedNames(target, seen)]);
    return new Set([...this.links.get(file)!.exports.keys(), ...inherited]);
  }
}

function namesOf(declaration: t.Declaration): string[] {
  if (declaration.type === 'VariableDeclaration') return Object.keys(getBindingIdentifiers(declaration));
  return 'id' in declaration && declaration.id?.type === 'Identifier' ? [declaration.id.name] : [];
}

function defaultName(node: t.ExportDefaultDeclaration | t.TSExportAssignment): string {
  const value = node.type === 'TSExportAssignment' ? node.expression : node.declaration;
  return value.type === 'Identifier' ? value.name : ((value as t.ClassDeclaration).id?.name ?? DEFAULT);
}
