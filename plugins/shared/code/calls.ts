// The parts of calls that both presets write alike.
import { child, inner, php, runtimeCall, type Argument, type Expression, type Path } from 'tusk-php/plugin';

/** What a call, a `new` or a tagged template calls. */
export const calleeOf = (call: Path): Path =>
  inner(child(call, call.node.type === 'TaggedTemplateExpression' ? 'tag' : 'callee'));

/** PHP takes no plain argument after one that is spread: `f(...a, b)` → `f(...[...$a, $b])`. */
export function inValidOrder(args: Argument[]): Argument[] {
  const first = args.findIndex(({ kind }) => kind === 'variadic');
  if (first < 0 || args.slice(first).every(({ kind }) => kind === 'variadic')) return args;
  return [...args.slice(0, first), php.spread(php.array(args.slice(first) as Expression[]))];
}

/** A class as a value, which can be stored and called with `new`. */
export function classValue(name: string): Expression {
  return runtimeCall('JsClass', 'of', php.classConstant(name, 'class'));
}
