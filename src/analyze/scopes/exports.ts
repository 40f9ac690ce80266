// Connects imports with exports, through re-exports and cycles.
import type * as t from '@babel/types';
import { getBindingIdentifiers } from '@babel/types';
import type { SourceFile } from '../../project/source-file.ts';
import type { Bindings } from './bindings.ts';
import type { Scope, Variable } from './model.ts';

type Lookup = () => Variable | undefined;

/** The name under which `export default value` and `export = value` are declared. */
export const DEFAULT = 'default';

const nameOf = (node: t.Identifier | t.StringLiteral) => (node.type === 'Identifier' ? node.name : node.value);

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

export class ModuleLinker {
  private readonly named = new Map<SourceFile, Map<string, Lookup>>();
  private readonly starred = new Map<SourceFile, SourceFile[]>();
  /** `declare module 'name' {}` */
  readonly ambientModules = new Map<string, Variable>();

  constructor(private readonly bindings: Bindings) {}

  add(file: SourceFile, scope: Scope): void {
    const named = new Map<string, Lookup>();
    const aliases = (scope.aliases ??= new Map());
    this.named.set(file, named);
    this.starred.set(file, []);
    const local = (name: string) => once(() => this.bindings.lookUp(name, scope));
    const remote = (source: t.StringLiteral, name?: string) => once(() => this.imported(file, source.value, name));

    for (const node of file.ast.program.body) {
      if (node.type === 'ImportDeclaration') {
        for (const item of node.specifiers) {
          const name = item.type === 'ImportSpecifier' ? nameOf(item.imported) : DEFAULT;
          aliases.set(
            item.local.name,
            remote(node.source, item.type === 'ImportNamespaceSpecifier' ? undefined : name),
          );
        }
      } else if (node.type === 'TSImportEqualsDeclaration') {
        if (node.isExport) named.set(node.id.name, local(node.id.name));
        if (node.moduleReference.type !== 'TSExternalModuleReference') continue;
        const source = node.moduleReference.expression;
        const isAssigned = file.imports
          .get(source.value)
          ?.ast.program.body.some(({ type }) => type === 'TSExportAssignment');
        aliases.set(node.id.name, remote(source, isAssigned ? DEFAULT : undefined));
      } else if (node.type === 'ExportAllDeclaration') {
        const target = file.imports.get(node.source.value);
        if (target) this.starred.get(file)!.push(target);
      } else if (node.type === 'ExportNamedDeclaration') {
        for (const name of node.declaration ? namesOf(node.declaration) : []) named.set(name, local(name));
        for (const item of node.specifiers) {
          const name = item.type === 'ExportSpecifier' ? nameOf(item.local) : undefined;
          named.set(nameOf(item.exported), node.source ? remote(node.source, name) : local(name!));
        }
      } else if (node.type === 'ExportDefaultDeclaration' || node.type === 'TSExportAssignment') {
        named.set(DEFAULT, () => scope.variables.get(DEFAULT) ?? local(defaultName(node))());
      }
    }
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
    const own = this.named.get(file)!.get(name);
    if (own || name === DEFAULT || seen.has(file)) return own?.();
    seen.add(file);
    for (const target of this.starred.get(file)!) {
      const found = this.exported(target, name, seen);
      if (found) return found;
    }
    return undefined;
  }

  private exportedNames(file: SourceFile, seen: Set<SourceFile>): Set<string> {
    if (seen.has(file)) return new Set();
    seen.add(file);
    const inherited = this.starred.get(file)!.flatMap((target) => [...this.exportedNames(target, seen)]);
    return new Set([...this.named.get(file)!.keys(), ...inherited]);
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
