// What a file does when it is loaded: which imports it runs, and whether it ends by running the event loop.
// `import { Shape } from './shape'` loads nothing if `Shape` is only used as a type.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { builtinNamed } from '../builtins/catalogue.ts';
import type { Variable } from '../analyze/scopes/model.ts';
import type { SourceFile } from '../project/source-file.ts';
import { someNode } from '../syntax/nodes.ts';
import type { Context } from './names/context.ts';
import { shortName } from './names/identifiers.ts';
import { propertyTypeOf, type PropertyType } from './types/properties.ts';

const schedules = (name: string) =>
  name.startsWith('Promise.') || !!builtinNamed(name)?.calls?.some(({ when }) => when === 'later');

/** The names that a node uses as values without being an expression itself. */
function namesPassedOnBy(node: Node): Node[] {
  if (node.type === 'ExportSpecifier') return node.exportKind === 'type' ? [] : [node.local];
  if (node.type === 'ExportDefaultDeclaration') return [node.declaration];
  if (node.type === 'TSExportAssignment') return [node.expression];
  const names: Node[] = [];
  if (node.type === 'TSImportEqualsDeclaration') someNode(node.moduleReference, (part) => !names.push(part));
  return names;
}

export class Modules {
  private readonly valueNames = new Map<SourceFile, Set<string>>();
  private imported?: Set<SourceFile>;
  private isAsynchronous?: boolean;

  /** @internal */
  constructor(private readonly plan: Context) {}

  /** TypeScript drops an import whose names are used as types only, and so does not run that module. */
  isUsedAsValue(name: string, file: SourceFile): boolean {
    const { bindings } = this.plan.analysis;
    if (!this.valueNames.has(file)) this.valueNames.set(file, this.findValueNames(file));
    const isType = bindings.lookUp(name, bindings.scopes.get(file.ast.program))?.isTypeOnly;
    return this.valueNames.get(file)!.has(name) && !isType;
  }

  /** Node runs timers and promise reactions once the entry has run. */
  runsEventLoop(file: SourceFile): boolean {
    const { files, inputs } = this.plan.analysis.project;
    this.imported ??= new Set(files.flatMap(({ imports, references }) => [...imports.values(), ...references]));
    const isEntry = file.isInput && (inputs.length === 1 || !this.imported.has(file));
    return isEntry && (this.isAsynchronous ??= this.schedules());
  }

  /** The type of a variable that is kept in a static property. */
  propertyTypeOf(variable: Variable): PropertyType {
    const { flow, checked } = this.plan.analysis;
    const declared = variable.identifier && checked.types.get(variable.identifier);
    return propertyTypeOf(this.plan.values.in(flow.cellOf(variable)), declared, this.plan);
  }

  /** The PHP constant that an exported variable also is, where only the default build would keep it in one. */
  exportedConstantOf(variable: Variable): string | undefined {
    const { names, host, defaultBuild } = this.plan;
    if (!defaultBuild || !host.offered.has(variable) || names.storageOf(variable).kind !== 'property') return undefined;
    const storage = defaultBuild.names.storageOf(variable);
    return storage.kind === 'constant' || storage.kind === 'classConstant' ? shortName(storage.name) : undefined;
  }

  private schedules(): boolean {
    const { callGraph, heap } = this.plan.analysis.flow;
    return (
      [...callGraph.globals].some(schedules) ||
      heap.sites.some(({ builtin, present }) => builtin === 'Promise' || present.has('[[async]]'))
    );
  }

  private findValueNames({ ast }: SourceFile): Set<string> {
    const { resolved } = this.plan.analysis.bindings;
    const names = new Set<string>();
    someNode(ast.program, (node) => {
      const used = node.type === 'Identifier' && resolved.has(node) ? [node] : namesPassedOnBy(node);
      for (const { name } of used.filter((each): each is t.Identifier => each.type === 'Identifier')) names.add(name);
      return false;
    });
    return names;
  }
}
