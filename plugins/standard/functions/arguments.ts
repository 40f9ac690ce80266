// The arguments of a call. Those of a tagged template start with its strings: tag`a${b}` → `tag(JsArray::template(…), $b)`.
import {
  child,
  children,
  php,
  runtimeCall,
  type Argument,
  type Expression,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { inValidOrder } from '../../shared/code/calls.ts';

/** Each template gives the same array every time, so one that can be compared is looked up by its place. */
function templateStrings(quasi: t.TemplateLiteral, state: State): Expression {
  const texts = (side: 'cooked' | 'raw') => php.array(quasi.quasis.map(({ value }) => php.literal(value[side])));
  const { isCompared, hasEscaped } = state.facts.siteAt(quasi, 'array') ?? {};
  const place = php.bin('.', php.magicConstant('__FILE__'), php.string(`:${quasi.start}`));
  const raw = state.operations.newArray(texts('raw'), quasi, 'raw');
  return runtimeCall('JsArray', 'template', texts('cooked'), raw, ...(isCompared || hasEscaped ? [place] : []));
}

export function callArguments(state: State, call: Path): Argument[] {
  if (call.node.type === 'TaggedTemplateExpression') {
    const strings = templateStrings(call.node.quasi, state);
    return [strings, ...children(child(call, 'quasi'), 'expressions').map((part) => state.lower(part))];
  }
  const args = children(call, 'arguments').map((argument, index) =>
    argument.node.type === 'SpreadElement'
      ? php.spread(state.operations.spread(child(argument, 'argument')))
      : state.operations.argument(argument, call.node, index),
  );
  return inValidOrder(args);
}
