// The storage and the PHP name of everything that the program declares. All names are given at once, so none depends
// on the order in which files are lowered: in `shop/cart.ts`, `export function total` is `\Shop\total`.
import type { Node } from '@babel/types';
import type { ClassInfo } from '../../analyze/declarations/class-info.ts';
import type { Variable } from '../../analyze/scopes/model.ts';
import { stemOf } from '../../project/layout.ts';
import type { SourceFile } from '../../project/source-file.ts';
import { general, type Explanation } from '../explanation.ts';
import type { Context } from './context.ts';
import { NameTable, namespacePart, pascalCase, validName } from './identifiers.ts';
import { Reach } from './reach.ts';
import type { MemberStorage, ModuleClass, Storage } from './storage.ts';

type OpenModuleClass = ModuleClass & { variables: Variable[] };

const LOCAL: Storage = { kind: 'local' };

/** What PHP code calls keeps its name before all else. */
function rankOf({ isExported, isTopLevel, file, scope }: Variable): number {
  if (isExported) return file.isInput ? 0 : 1;
  return isTopLevel && !scope.namespace ? 2 : 3;
}

const hasMembers = ({ kind }: Variable) => kind === 'enum' || kind === 'namespace';

export class Names {
  private readonly table = new NameTable();
  private readonly reach: Reach;
  private readonly storage = new Map<Variable, Storage>();
  private readonly classNames = new Map<ClassInfo, string>();
  private readonly moduleClasses = new Map<SourceFile, Map<Variable | undefined, OpenModuleClass>>();

  /** @internal */
  constructor(private readonly plan: Context) {
    const { bindings, classes } = plan.analysis;
    const variables = bindings.variables.filter(({ isAmbient, isTypeOnly }) => !isAmbient && !isTypeOnly);
    this.reach = new Reach(plan, variables);
    const infos = new Map([...classes.all.values()].map((info) => [info.variable, info]));
    for (const variable of variables.toSorted((a, b) => rankOf(a) - rankOf(b)))
      this.place(variable, infos.get(variable));
    for (const info of classes.all.values()) this.nameClass(info);
  }

  storageOf(variable: Variable): Storage {
    return this.storage.get(variable) ?? LOCAL;
  }

  /** The variable that a function is declared as, if it is a PHP function or static method, and not a closure. */
  declaredAs(fn: Node): Variable | undefined {
    return this.reach.declared.get(fn);
  }

  classNameOf(info: ClassInfo): string {
    return this.classNames.get(info)!;
  }

  moduleClassesIn(file: SourceFile): readonly ModuleClass[] {
    return [...(this.moduleClasses.get(file)?.values() ?? [])];
  }

  /** The class of an enum or a namespace. A namespace that has only types and classes may have none. */
  moduleClassOf(owner: Variable): ModuleClass | undefined {
    return this.moduleClasses.get(owner.file)?.get(owner);
  }

  namespaceOf(file: SourceFile): string {
    const folders = stemOf(this.plan.analysis.project, file).split('/').slice(0, -1);
    return [this.plan.options.namespace, ...folders.map(namespacePart)].filter(Boolean).join('\\');
  }

  /** @internal The function, member or file whose PHP holds a node. */
  rootOf(node: Node): Node {
    return this.reach.rootOf(this.plan.analysis.bindings.routineOf(node)).node;
  }

  /** @internal For a part that adds classes of its own. */
  freeNames(): NameTable {
    return this.table.fork();
  }

  /** @internal */
  explanations(): Explanation[] {
    return [...this.reach.nonLocals].flatMap(([variable, use]) => {
      const isForced = use && !variable.isExported && !variable.owner && this.storageOf(variable).kind === 'property';
      const text = 'a function or class that is declared apart from it uses it';
      const at = variable.identifier ?? variable.declarations[0];
      return isForced ? general(at, `"${variable.name}" is a static property`, { at: use, text }, this.plan) : [];
    });
  }

  private place(variable: Variable, assigned: ClassInfo | undefined): void {
    const { classes } = this.plan.analysis;
    const declaration = variable.kind === 'class' && (variable.identifier ?? variable.declarations[0]);
    const info = assigned ?? (declaration && classes.classOf(declaration));
    if (info) this.storage.set(variable, { kind: 'class', name: this.nameClass(info) });
    else if (variable.kind === 'enum' || this.isValue(variable)) this.openModuleClass(variable.file, variable);
    else if (variable.kind !== 'namespace' && variable.kind !== 'module' && this.reach.nonLocals.has(variable))
      this.storage.set(variable, this.nonLocalStorage(variable));
  }

  private isValue(owner: Variable): boolean {
    return hasMembers(owner) && !this.plan.analysis.flow.cellOf(owner).isEmpty;
  }

  private baseNameOf(file: SourceFile): string {
    return pascalCase(stemOf(this.plan.analysis.project, file).split('/').at(-1)!);
  }

  private nameClass(info: ClassInfo): string {
    if (!this.classNames.has(info)) {
      const { node, file } = this.plan.analysis.bindings.routineOf(info.node);
      const own = info.variable?.name ?? `${pascalCase(this.declaredAs(node)?.name ?? 'anonymous')}Class`;
      const wanted = own === 'default' ? this.baseNameOf(file) : own;
      this.classNames.set(info, this.table.declare('class', this.namespaceOf(file), wanted));
    }
    return this.classNames.get(info)!;
  }

  private openModuleClass(file: SourceFile, owner: Variable | undefined): OpenModuleClass {
    const classes = this.moduleClasses.get(file) ?? new Map<Variable | undefined, OpenModuleClass>();
    if (!classes.has(owner)) {
      const name = this.table.declare('class', this.namespaceOf(file), this.moduleClassName(file, owner));
      const isValue = owner?.file === file && this.isValue(owner);
      this.moduleClasses.set(file, classes.set(owner, { name, owner, variables: [], isValue }));
    }
    return classes.get(owner)!;
  }

  private moduleClassName(file: SourceFile, owner: Variable | undefined): string {
    if (!owner) return `${this.baseNameOf(file)}Module`;
    return hasMembers(owner) ? owner.name : `${pascalCase(owner.name)}Members`;
  }

  private memberKindOf(variable: Variable): MemberStorage['kind'] {
    if (this.reach.isDeclaredFunction(variable)) return 'method';
    const isConstant = this.reach.constants.has(variable) || this.plan.constants.ofEnumMember(variable) !== undefined;
    return isConstant ? 'classConstant' : 'property';
  }

  private nonLocalStorage(variable: Variable): Storage {
    const { file, scope } = variable;
    const kind = this.memberKindOf(variable);
    const isDefault = variable.name === 'default' && !variable.owner;
    const wanted = isDefault ? this.baseNameOf(file).replace(/^./, (first) => first.toLowerCase()) : variable.name;
    if (!scope.namespace && kind === 'method')
      return { kind: 'function', name: this.table.declare('function', this.namespaceOf(file), wanted) };
    if (!scope.namespace && kind === 'classConstant')
      return { kind: 'constant', name: this.table.declare('const', this.namespaceOf(file), wanted) };
    const { name: className, variables } = this.openModuleClass(file, scope.namespace);
    variables.push(variable);
    const valid = validName(wanted).replace(/^(class|__\w+|toObject)$/i, '$1_');
    return { kind, className, name: this.table.unique(`${kind} ${className}`, valid, kind !== 'method') };
  }
}
