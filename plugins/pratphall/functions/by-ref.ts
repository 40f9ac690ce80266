// `function $f($a)` → `function &f(&$a)`
import {
  child,
  children,
  definePlugin,
  inner,
  isCall,
  isMember,
  php,
  targetOf,
  unwrap,
  walkPhp,
  type Node,
  type Path,
  type Php,
  type State,
  type t,
} from 'tusk-php/plugin';
import { isAssignable } from '../../shared/code/expressions.ts';
import { isPctBlock } from '../../shared/pct/blocks.ts';
import { pctMemberOf } from '../../shared/pct/call.ts';
import { currentFrame } from '../names/frames.ts';
import { isConstantVariable } from '../names/storage.ts';
import { declaredParameters, type Invocation } from '../types/declared-parameters.ts';
import { shapeOf } from './shapes.ts';

/** A variable, a property, an item, or the call of a function that returns a reference. */
export function isReferable(wrapped: Node, state: State): boolean {
  const node = unwrap(wrapped);
  const variable = state.facts.scopes.resolved.get(node);
  if (isCall(node))
    return (
      /^(byRef|asVar|to(Assoc)?Array)$/.test(pctMemberOf(node, state) ?? '') ||
      nameOf(unwrap(node.callee)).startsWith('$')
    );
  if (variable) return !isConstantVariable(variable, state) && variable.kind !== 'class';
  return isMember(node) || node.type === 'SpreadElement' || (node.type === 'Identifier' && node.name !== 'undefined');
}

function nameOf(node: Node): string {
  const { id, key, property } = node as { id?: Node; key?: Node; property?: Node };
  return ((id ?? key ?? property ?? node) as t.Identifier).name ?? '';
}

export function refuseValue(argument: Path, state: State): Php.Expression {
  return state.error(
    argument,
    'This argument is passed by reference, so it must be a variable, a property or an array item.',
    { code: 'PRATPHALL', hint: 'Keep the value in a variable first.' },
  );
}

function checkArguments(path: Path<Invocation>, state: State): undefined {
  const parameters = declaredParameters(path.node, state);
  children(path, 'arguments').forEach((argument, index) => {
    const parameter = parameters[index] ?? (parameters.at(-1)?.type === 'RestElement' ? parameters.at(-1) : undefined);
    if (parameter && nameOf(targetOf(parameter)).startsWith('$') && !isReferable(argument.node, state))
      refuseValue(argument, state);
  });
}

export default definePlugin(() => ({
  name: 'by-ref',
  visitor: {
    'CallExpression|OptionalCallExpression|NewExpression': checkArguments,
    'Function|TSDeclareMethod'({ node }: Path, state: State) {
      const { params } = shapeOf([node], state);
      const returnsReference = nameOf(node).startsWith('$');
      if (!returnsReference && !params.some(({ byRef }) => byRef)) return;
      const lowered = state.next<Php.Node | Php.Node[]>();
      let signature: Php.Signature | undefined;
      for (const root of [lowered].flat())
        walkPhp(
          root,
          (part) =>
            !(signature ??= /^(function|method|closure)$/.test(part.kind)
              ? (part as Php.Signature & Php.Node)
              : undefined),
        );
      if (signature) signature.byref = returnsReference;
      signature?.arguments.forEach((parameter, index) => (parameter.byref = params[index].byRef));
      return lowered;
    },
    ReturnStatement(path, state) {
      const { node } = currentFrame(state);
      const owner = state.facts.scopes.routineOf(path.node).node;
      if (!nameOf(node).startsWith('$') || (owner !== node && !isPctBlock(owner, state))) return;
      const argument = child(path, 'argument');
      const code = argument.node ? state.lower(argument) : php.nullValue();
      if (
        isAssignable(code) ||
        (argument.node &&
          (inner(argument).node.type === 'ThisExpression' ||
            (isCall(inner(argument).node) && isReferable(argument.node, state))))
      )
        return php.returnValue(code);
      // PHP gives a notice when such a function returns anything but a variable.
      const result = state.temporary('result');
      return [php.statement(php.assign(result, code)), php.returnValue(result)];
    },
  },
}));
