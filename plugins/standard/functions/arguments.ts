import {
  child,
  children,
  php,
  runtimeClass,
  type Argument,
  type Expression,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { byReference } from '../../shared/code/expressions.ts';

/** PHP takes no plain argument after one that is spread. */
export function inValidOrder(args: Argument[]): Argument[] {
  const first = args.findIndex(({ kind }) => kind === 'variadic');
  if (first < 0 || args.slice(first).every(({ kind }) => kind === 'variadic')) return args;
  return [...args.slice(0, first), php.spread(php.array(args.slice(first) as Expression[]))];
}

function templateStrings(quasi: t.TemplateLiteral, state: State): Expression {
  const texts = (side: 'cooked' | 'raw') => php.array(quasi.quasis.map(({ value }) => php.literal(value[side])));
  const { isCompared, hasEscaped } = state.facts.siteAt(quasi, 'array') ?? {};
  return php.staticCall(
    runtimeClass('JsArray'),
    'template',
    texts('cooked'),
    state.operations.newArray(texts('raw'), quasi, 'raw'),
    ...(isCompared || hasEscaped ? [php.bin('.', php.magicConstant('__FILE__'), php.string(`:${quasi.start}`))] : []),
  );
}

export function argumentsOf(call: Path, state: State): Argument[] {
  if (call.node.type === 'TaggedTemplateExpression') {
    return [
      templateStrings(call.node.quasi, state),
      ...children(child(call, 'quasi'), 'expressions').map((part) => state.lower(part)),
    ];
  }
  const args = children(call, 'arguments').map((argument, index): Argument => {
    if (argument.node.type === 'SpreadElement') return php.spread(state.operations.spread(child(argument, 'argument')));
    return state.plan.arrays.passesByReference(call.node, index)
      ? byReference(state.lower(argument, 'place'))
      : state.lower(argument);
  });
  return inValidOrder(args);
}
