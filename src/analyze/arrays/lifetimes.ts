// When the uses of a local variable happen, relative to each other.
import { isStatement, type Node } from '@babel/types';
import type { Flow } from '../points-to/flow.ts';
import type { Routine, Variable } from '../scopes/model.ts';
import { contains, isCall, isLoop, someNode } from '../../syntax/nodes.ts';

export class Lifetimes {
  private readonly locals = new Map<Variable, boolean>();

  constructor(private readonly flow: Flow) {}

  /** A function written as the argument of a built-in that is done with it when it returns. */
  isTransient(node: Node): boolean {
    const [parent, child] = this.flow.bindings.consumerOf(node);
    const call = isCall(parent) && parent.callee !== child ? this.flow.callGraph.calls.get(parent) : undefined;
    const { async, generator } = node as { async?: boolean; generator?: boolean };
    if (!call || call.isUntraced || call.targets.size > 0 || call.builtins.size === 0 || async || generator)
      return false;
    return [...call.builtins].every((name) =>
      /^(Array\.(?!push|unshift|fill|splice|concat|of|with|toSpliced)|String\.|(Map|Set)\.forEach)/.test(name),
    );
  }

  /** The routine that is running when a node runs, counting a transient callback as part of its caller. */
  hostOf(node: Node): Routine {
    let routine = this.flow.bindings.routineOf(node);
    while (this.isTransient(routine.node)) routine = routine.parent!;
    return routine;
  }

  /** Only the code of its own routine can get at it. */
  isLocal(variable: Variable): boolean {
    let isLocal = this.locals.get(variable);
    if (isLocal === undefined) {
      const isInside = (use: Node) => {
        let routine = this.flow.bindings.routineOf(use);
        while (routine !== variable.routine && this.isTransient(routine.node)) routine = routine.parent!;
        return routine === variable.routine;
      };
      isLocal =
        !variable.isExported && !variable.owner && (!variable.isCaptured || variable.references.every(isInside));
      this.locals.set(variable, isLocal);
    }
    return isLocal;
  }

  /** Those of `uses` that can see the value that `variable` has at `read`, after it. */
  usesAfter(variable: Variable, read: Node, uses: Node[]): Node[] {
    const { parents } = this.flow.bindings;
    const others = uses.filter((use) => !this.isOverwrite(use));
    const found: Node[] = [];
    const addWithin = (node: Node, from: number) =>
      found.push(...others.filter((use) => use.start! >= from && contains(node, use)));
    const isGuarded = this.isInTry(read, variable);

    for (let node = read, parent = parents.get(node); parent; node = parent, parent = parents.get(parent)) {
      if (node === variable.routine.node || node === variable.scope.node) break;
      if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') {
        if (node !== parent.test) continue;
      }
      if (parent.type === 'BlockStatement' || parent.type === 'Program') {
        let mayJump = jumps(node);
        for (const next of parent.body.slice(parent.body.indexOf(node as never) + 1)) {
          addWithin(next, 0);
          if (!mayJump && !isGuarded && this.endsLifeOf(variable, next)) return found;
          mayJump ||= jumps(next);
        }
        continue;
      }
      const repeats = isLoop(parent) || this.flow.bindings.routines.has(parent);
      const isFreshEachTime =
        parent === variable.routine.node ||
        (variable.kind !== 'var' && parent === variable.scope.node && parent.type !== 'ForStatement');
      addWithin(parent, repeats && !isFreshEachTime ? 0 : node.end!);
      if (isStatement(parent) && !isGuarded && this.endsLifeOf(variable, parent)) return found;
    }
    return found;
  }

  /** The stretch of source in which a variable that gets a value at `start` can still be read. */
  spanOf(variable: Variable, start: Node): [number, number] {
    let end = start.end!;
    for (const use of variable.references) {
      end = Math.max(end, this.flow.bindings.consumerOf(use)[0].end!);
      for (
        let node: Node | undefined = use;
        node && !contains(node, start);
        node = this.flow.bindings.parents.get(node)
      ) {
        if (isLoop(node) || this.flow.bindings.routines.has(node) || isCall(node)) end = Math.max(end, node.end!);
      }
    }
    // One that is assigned can carry the value round a loop.
    return variable.writes.length > 0 ? [variable.scope.node.start!, variable.scope.node.end!] : [start.end!, end];
  }

  private isOverwrite(use: Node): boolean {
    const parent = this.flow.bindings.parents.get(use)!;
    return parent.type === 'AssignmentExpression' && parent.operator === '=' && parent.left === use;
  }

  private endsLifeOf(variable: Variable, statement: Node): boolean {
    if (statement.type === 'ReturnStatement' || statement.type === 'ThrowStatement') {
      return this.flow.bindings.routineOf(statement) === variable.routine;
    }
    const { expression } = statement as { expression?: Node };
    const target =
      statement.type === 'ExpressionStatement' && expression?.type === 'AssignmentExpression' && expression.left;
    return !!target && this.isOverwrite(target) && this.flow.bindings.resolved.get(target) === variable;
  }

  private isInTry(node: Node, variable: Variable): boolean {
    for (
      let parent: Node | undefined = node;
      parent && parent !== variable.scope.node;
      parent = this.flow.bindings.parents.get(parent)
    ) {
      if (parent.type === 'TryStatement') return true;
    }
    return false;
  }
}

function jumps(statement: Node): boolean {
  return someNode(
    statement,
    ({ type }) => type === 'BreakStatement' || type === 'ContinueStatement',
    (node) => node.type.endsWith('Expression'),
  );
}
