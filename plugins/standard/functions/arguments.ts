// The arguments of a call. Those of a tagged template start with its strings: tag`a${b}` → `tag(JsArray::template(…), $b)`.
import {
  child,
  children,
  php,
  runtimeCall,
  type Argument,
  type ClassInfo,
  type Expression,
  type Node,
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

export function plainArgument(state: State, argument: Path, call: Node): Expression {
  const { interop } = state.plan;
  const isConverted = interop.callsCallback(call) && interop.mayHoldShared(state.facts.valueOf(argument));
  return isConverted ? state.operations.argumentForPhp(argument) : state.lower(argument);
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

export const constructorIn = (info: ClassInfo | undefined): Node | undefined =>
  info?.lineage.find(({ constructorNode }) => constructorNode)?.constructorNode;

/** For a call that names its function. The signature allows for the calls that the analysis followed, and no others. */
export function argumentsFor(fn: Node | undefined, call: Path, state: State): Argument[] {
  const args = state.operations.callArguments(call);
  if (!fn || state.facts.callAt(call)?.targets.includes(fn)) return args;
  const { parameters } = state.plan.signatures.of(fn);
  const required = parameters.filter(({ node, isOptional }) => !isOptional && node.type !== 'RestElement').length;
  const spreadAt = args.findIndex(({ kind }) => kind === 'variadic');
  if (spreadAt < 0) return [...args, ...Array.from({ length: required - args.length }, () => php.nullValue())];
  if (spreadAt >= required) return args;
  return [php.spread(php.call('array_pad', php.array(args as Expression[]), php.number(required), php.nullValue()))];
}
