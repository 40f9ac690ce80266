// A built-in of one argument as the callback of another: `list.map(Number)` → `fn ($value) => Value::toNumber($value)`, and
// `list.map(Math.floor)` → `Math::floor(...)` if the items are numbers.
import {
  Trait,
  functionNamed,
  isCall,
  parameterAt,
  php,
  runtimeCall,
  runtimeClass,
  type Builtin,
  type Expression,
  type Path,
  type State,
  type Value,
} from 'tusk-php/plugin';
import { CONVERTERS } from './conversions.ts';

const lambda = (body: (code: Expression) => Expression) =>
  php.arrowFunction({ params: ['value'], body: body(php.variable('value')) });

/** `String` and its kin as a function of a value, of which nothing is known if it is not given. */
export function converterFor(name: string, given: Value | undefined, state: State): Expression {
  const value = given ?? state.facts.valueWith(Trait.ANYTHING | Trait.UNTRUSTED);
  return lambda((code) => CONVERTERS[name]({ code, value }, state));
}

function runtimeCallback(builtin: Builtin, value: Value, { operations }: State): Expression | undefined {
  if (builtin.php.form !== 'static' || builtin.params[0].startsWith('...')) return undefined;
  const { className, method } = builtin.php;
  const { kind } = parameterAt(builtin, 0);
  const isConverted = kind === 'number' || kind === 'string';
  if (isConverted ? value.is(kind) : kind === 'any' || kind === 'primitive')
    return php.callable(php.classConstant(runtimeClass(className), method));
  const convert = kind === 'number' ? operations.toNumber : operations.toPhpString;
  return isConverted ? lambda((code) => runtimeCall(className, method, convert({ code, value }))) : undefined;
}

export function callbackFor(name: string, path: Path, state: State): Expression | undefined {
  const builtin = isCall(path.parent) && path.listKey === 'arguments' ? functionNamed(name) : undefined;
  const value = builtin?.params.length === 1 ? state.facts.callbackArgumentsAt(path)?.[0] : undefined;
  if (!builtin || !value) return undefined;
  return Object.hasOwn(CONVERTERS, name) ? converterFor(name, value, state) : runtimeCallback(builtin, value, state);
}
