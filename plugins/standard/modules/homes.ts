// Where each declared name lives in PHP. A PHP function or class sees none of the variables around it, so what it uses
// becomes a constant, or a static property of a class that holds the state of the module.
import {
  perProgram,
  someNode,
  stemOf,
  unwrap,
  type ClassInfo,
  type Expression,
  type Local,
  type Node,
  type Routine,
  type SourceFile,
  type State,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { needsFunctionObject } from '../functions/this.ts';
import { enumValueOf, isConstantData } from './constants.ts';
import { Names, namespacePart, pascalCase, validName } from './names.ts';
import { nativePatterns } from '../library/native-patterns.ts';

/** The class for the state of a module, or for a namespace or an enum. */
export interface Holder {
  name: string;
  /** The namespace or enum. */
  owner?: Variable;
  variables: Variable[];
}

export type Home =
  | { kind: 'local' }
  | { kind: 'function' | 'constant' | 'class'; name: string }
  | { kind: 'method' | 'classConstant' | 'property'; holder: Holder; name: string };

const LOCAL: Home = { kind: 'local' };

export class Homes {
  /** The locals that need no variable, because an expression gives the same. */
  readonly standIns = new Map<Variable, Expression>();
  private readonly names = new Names();
  private readonly homes = new Map<Variable, Home>();
  private readonly locals = new Map<Variable, Local>();
  private readonly classNames = new Map<ClassInfo, string>();
  private readonly holders = new Map<SourceFile, Map<Variable | undefined, Holder>>();
  /** The functions that are declared in PHP, and not closures. */
  private readonly declared = new Map<Node, Variable>();
  private readonly constants = new Set<Variable>();
  private readonly patterns: ReadonlyMap<Node, unknown>;

  constructor(private readonly state: State) {
    const { bindings: scopes, classes } = state.analysis;
    this.patterns = nativePatterns(state).literals;
    const variables = scopes.variables.filter((variable) => !variable.isAmbient && !variable.isTypeOnly);
    for (const variable of variables) {
      const node = this.declarableFunction(variable);
      if (node) this.declared.set(node, variable);
    }
    const infos = new Map([...classes.all.values()].map((info) => [info.variable, info]));
    const shared = new Set(variables.filter((variable) => this.isUsedElsewhere(variable)));
    // A computed name is evaluated in the constructor.
    for (const member of [...classes.all.keys()].flatMap((node) => (node as t.Class).body.body)) {
      if (!('key' in member) || state.facts.keyOf(member) !== undefined) continue;
      someNode(
        member.key,
        (node) =>
          scopes.resolved.has(node) && !scopes.resolved.get(node)!.isAmbient && !shared.add(scopes.resolved.get(node)!),
      );
    }
    for (const variable of shared) this.noteConstant(variable, shared);

    // What PHP code calls keeps its name before all else.
    const rank = (variable: Variable) =>
      variable.isExported ? (variable.file.isInput ? 0 : 1) : variable.isTopLevel && !variable.scope.namespace ? 2 : 3;
    for (const variable of variables.toSorted((a, b) => rank(a) - rank(b))) {
      const info =
        infos.get(variable) ??
        (variable.kind === 'class' ? classes.classOf(variable.identifier ?? variable.declarations[0]) : undefined);
      if (info) this.homes.set(variable, { kind: 'class', name: this.classNameOf(info) });
      else if (
        variable.kind === 'enum' ||
        (variable.kind === 'namespace' && !state.analysis.flow.cellOf(variable).isEmpty)
      )
        this.holderIn(variable.file, variable);
      else if (variable.kind !== 'namespace' && variable.kind !== 'module' && shared.has(variable))
        this.homes.set(variable, this.sharedHome(variable));
    }
    for (const info of classes.all.values()) this.classNameOf(info);
  }

  of(variable: Variable): Home {
    return this.homes.get(variable) ?? LOCAL;
  }

  localOf(variable: Variable): Local {
    let local = this.locals.get(variable);
    if (!local)
      this.locals.set(
        variable,
        (local = {
          name: variable.name === 'default' ? 'value' : variable.name,
          isPerIteration: variable.kind !== 'var',
        }),
      );
    return local;
  }

  /** The variable that a PHP function or static method is declared as. */
  declaredAs(node: Node): Variable | undefined {
    return this.declared.get(node);
  }

  holdersIn(file: SourceFile): Holder[] {
    return [...(this.holders.get(file)?.values() ?? [])];
  }

  holderIn(file: SourceFile, owner?: Variable): Holder {
    if (!this.holders.has(file)) this.holders.set(file, new Map());
    let holder = this.holders.get(file)!.get(owner);
    if (!holder) {
      const wanted = !owner
        ? `${pascalCase(this.baseNameOf(file))}Module`
        : /^(enum|namespace)$/.test(owner.kind)
          ? owner.name
          : `${pascalCase(owner.name)}Members`;
      this.holders
        .get(file)!
        .set(
          owner,
          (holder = { name: this.names.declare('class', this.namespaceOf(file), wanted), owner, variables: [] }),
        );
    }
    return holder;
  }

  namespaceOf(file: SourceFile): string {
    const folders = stemOf(this.state.facts.project, file).split('/').slice(0, -1);
    return [this.state.options.namespace, ...folders.map(namespacePart)].filter(Boolean).join('\\');
  }

  classNameOf(info: ClassInfo): string {
    let name = this.classNames.get(info);
    if (!name) {
      const routine = this.state.facts.scopes.routineOf(info.node);
      const own = info.variable?.name ?? `${pascalCase(this.declared.get(routine.node)?.name ?? 'anonymous')}Class`;
      this.classNames.set(
        info,
        (name = this.names.declare(
          'class',
          this.namespaceOf(routine.file),
          own === 'default' ? pascalCase(this.baseNameOf(routine.file)) : own,
        )),
      );
    }
    return name;
  }

  nameForClass(wanted: string, file: SourceFile): string {
    return this.names.declare('class', this.namespaceOf(file), wanted);
  }

  /** The PHP function, method or file that a routine's code ends up in. */
  rootOf(routine: Routine): Routine {
    const isRoot =
      !routine.parent ||
      this.declared.has(routine.node) ||
      /^(Class|StaticBlock|TSDeclareMethod)/.test(routine.node.type);
    return isRoot ? routine : this.rootOf(routine.parent!);
  }

  private baseNameOf(file: SourceFile): string {
    return stemOf(this.state.facts.project, file).split('/').at(-1)!;
  }

  private declarableFunction(variable: Variable): t.Function | undefined {
    const { classes, bindings: scopes } = this.state.analysis;
    const node =
      variable.isTopLevel && (variable.kind === 'function' || variable.kind === 'const')
        ? classes.functionIn(variable)
        : undefined;
    const callsItself =
      node?.type === 'FunctionExpression' && node.id && scopes.resolved.get(node.id)!.references.length > 0;
    return node && !callsItself && !needsFunctionObject(node, this.state) ? node : undefined;
  }

  private isDeclaredFunction(variable: Variable): boolean {
    return this.declared.get(this.state.facts.classes.functionIn(variable) as Node) === variable;
  }

  private isUsedElsewhere(variable: Variable): boolean {
    if (variable.isExported || variable.owner || this.isDeclaredFunction(variable)) return true;
    const root = this.rootOf(variable.routine);
    return (
      variable.isCaptured &&
      variable.references.some((use) => this.rootOf(this.state.facts.scopes.routineOf(use)) !== root)
    );
  }

  /** The constants that a constant is made of must be PHP constants too. */
  private noteConstant(variable: Variable, shared: Set<Variable>): void {
    const { bindings: scopes } = this.state.analysis;
    const value = variable.kind === 'const' && variable.isTopLevel ? variable.constantValue : undefined;
    // A reader takes `items[0]` for a mistake, so a list is a constant only if it is named like one.
    const isPlainList =
      value && unwrap(value).type === 'ArrayExpression' && /[a-z]/.test(variable.name) && !variable.isExported;
    if (
      !value ||
      isPlainList ||
      this.state.plan.arrays.isChangedInPlace(variable) ||
      !(isConstantData(value, this.state) || this.patterns.has(unwrap(value)))
    )
      return;
    this.constants.add(variable);
    someNode(value, (node) => {
      const used = scopes.resolved.get(node);
      if (used?.kind === 'const') shared.add(used);
      return false;
    });
  }

  private sharedHome(variable: Variable): Home {
    const isFunction = this.isDeclaredFunction(variable);
    const isConstant =
      this.constants.has(variable) ||
      (variable.kind === 'enumMember' && enumValueOf(variable, this.state) !== undefined);
    const base = pascalCase(this.baseNameOf(variable.file));
    const wanted =
      variable.name === 'default' && !variable.owner ? base[0].toLowerCase() + base.slice(1) : variable.name;
    const owner = variable.scope.namespace;
    if (!owner && (isFunction || isConstant)) {
      return {
        kind: isFunction ? 'function' : 'constant',
        name: this.names.declare(isFunction ? 'function' : 'const', this.namespaceOf(variable.file), wanted),
      };
    }
    const holder = this.holderIn(variable.file, owner);
    const kind = isFunction ? 'method' : isConstant ? 'classConstant' : 'property';
    holder.variables.push(variable);
    const valid = validName(wanted).replace(/^(class|__\w+|toObject)$/i, '$1_');
    return { kind, holder, name: this.names.unique(`${kind} ${holder.name}`, valid, !isFunction) };
  }
}

export const homesOf = perProgram((state) => new Homes(state));
