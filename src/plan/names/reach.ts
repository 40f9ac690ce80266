// Which variables cannot be PHP locals. A PHP function or class sees none of the variables around it, so in
// `let count = 0; function next() { return ++count; }`, `count` must be reachable from anywhere.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Routine, Variable } from '../../analyze/scopes/model.ts';
import { someNode, unwrap } from '../../syntax/nodes.ts';
import type { Context } from './context.ts';

export class Reach {
  /** The functions that are declared in PHP, and not closures. */
  readonly declared = new Map<Node, Variable>();
  /** The variables that are no locals, each with the use that is out of a local's reach, if one is the cause. */
  readonly nonLocals = new Map<Variable, Node | undefined>();
  /** Those of them that PHP can have as constants. */
  readonly constants = new Set<Variable>();

  constructor(
    private readonly plan: Context,
    variables: Variable[],
  ) {
    for (const variable of variables) {
      const node = this.declarableFunction(variable);
      if (node) this.declared.set(node, variable);
    }
    for (const variable of variables) {
      const use = this.distantUseOf(variable);
      if (use || variable.isExported || variable.owner || this.isDeclaredFunction(variable))
        this.nonLocals.set(variable, use);
    }
    for (const node of plan.analysis.classes.all.keys()) this.noteComputedKeys(node as t.Class);
    for (const variable of this.nonLocals.keys()) this.noteConstant(variable);
  }

  /** The PHP function, method or file that a routine's code ends up in. */
  rootOf(routine: Routine): Routine {
    const isRoot =
      !routine.parent ||
      this.declared.has(routine.node) ||
      /^(Class|StaticBlock|TSDeclareMethod)/.test(routine.node.type);
    return isRoot ? routine : this.rootOf(routine.parent!);
  }

  isDeclaredFunction(variable: Variable): boolean {
    return this.declared.get(this.plan.analysis.classes.functionIn(variable) as Node) === variable;
  }

  private declarableFunction(variable: Variable): t.Function | undefined {
    const { classes, bindings } = this.plan.analysis;
    const isFixed = variable.isTopLevel && (variable.kind === 'function' || variable.kind === 'const');
    const node = isFixed ? classes.functionIn(variable) : undefined;
    const callsItself =
      node?.type === 'FunctionExpression' && node.id && bindings.resolved.get(node.id)!.references.length > 0;
    return node && !callsItself && this.plan.functions.isDeclarable(node) ? node : undefined;
  }

  private distantUseOf(variable: Variable): Node | undefined {
    if (!variable.isCaptured) return undefined;
    const root = this.rootOf(variable.routine);
    return variable.references.find((use) => this.rootOf(this.plan.analysis.bindings.routineOf(use)) !== root);
  }

  /** The computed name of a member is evaluated in the constructor. */
  private noteComputedKeys({ body }: t.Class): void {
    for (const member of body.body) {
      if ('key' in member && this.plan.analysis.keyOf(member) === undefined)
        this.noteUsesIn(member.key, ({ isAmbient }) => !isAmbient);
    }
  }

  private noteConstant(variable: Variable): void {
    const value = variable.kind === 'const' && variable.isTopLevel ? variable.constantValue : undefined;
    if (!value || this.plan.arrays.isChangedInPlace(variable)) return;
    // A reader takes `items[0]` for a mistake, so a list is a constant only if it is named like one.
    if (unwrap(value).type === 'ArrayExpression' && /[a-z]/.test(variable.name) && !variable.isExported) return;
    if (!this.plan.constants.isData(value) && !this.plan.patterns.literals.has(unwrap(value))) return;
    this.constants.add(variable);
    // What a constant is made of must be PHP constants too.
    this.noteUsesIn(value, ({ kind }) => kind === 'const');
  }

  private noteUsesIn(code: Node, counts: (used: Variable) => boolean): void {
    someNode(code, (node) => {
      const used = this.plan.analysis.bindings.resolved.get(node);
      if (used && counts(used) && !this.nonLocals.has(used)) this.nonLocals.set(used, node);
      return false;
    });
  }
}
