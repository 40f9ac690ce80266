// Questions about finished PHP expressions, and small rewrites of them.
import {
  layout,
  passedByReference,
  php,
  runtimeCall,
  runtimeClass,
  type Expression,
  type Php,
  type State,
  type Statement,
} from 'tusk-php/plugin';

const LITERALS = new Set(['string', 'number', 'boolean', 'nullkeyword', 'name', 'magic']);
const OPPOSITES: Record<string, Php.BinaryOperator> = { '===': '!==', '!==': '===', '==': '!=', '!=': '==' };
const BOOLEAN_CALLS =
  /^(truthy|isNullish|(strict|loose)Equals|is_(string|bool|int|float|numeric|callable|array|nan|finite))$/;
const BOOLEAN_OPERATORS = /^([=!]==?|[<>]=?|&&|\|\||instanceof)$/;

export function isLookup(code: Expression): code is Php.PropertyLookup | Php.NullsafePropertyLookup | Php.OffsetLookup {
  return code.kind === 'propertylookup' || code.kind === 'nullsafepropertylookup' || code.kind === 'offsetlookup';
}

/** `f(...)`, which has the form of a call but only makes a closure. */
export function makesClosure(code: Expression): boolean {
  return code.kind === 'call' && code.arguments[0]?.kind === 'variadicplaceholder';
}

/** A mark on the name of a property, which a copy of the lookup shares. */
const GETTER = Symbol('getter');

/** Notes that reading a property can run code. */
export function runsGetter({ offset }: Php.PropertyLookup | Php.NullsafePropertyLookup): void {
  Object.defineProperty(offset, GETTER, { value: true });
}

/** It can be written twice: it is short, and does nothing. */
export function isSimple(code: Expression): boolean {
  if (code.kind === 'variable' || code.kind === 'staticlookup' || LITERALS.has(code.kind)) return true;
  if (code.kind === 'unary') return code.what.kind === 'number';
  if (code.kind === 'offsetlookup') return isSimple(code.what) && !!code.offset && isPure(code.offset);
  return (
    code.kind === 'propertylookup' &&
    !(GETTER in code.offset) &&
    isSimple(code.what) &&
    (code.offset.kind !== 'encapsedpart' || isPure(code.offset.expression))
  );
}

/** Evaluating it changes nothing. */
export function isPure(code: Expression): boolean {
  if (code.kind === 'bin') return isPure(code.left) && isPure(code.right);
  if (code.kind === 'call')
    return (
      code.what.kind === 'name' &&
      /^(count|strlen)$/.test(code.what.name) &&
      (code.arguments as Expression[]).every(isPure)
    );
  return code.kind === 'unary' ? isPure(code.what) : isSimple(code);
}

/** PHP takes it as the value of a constant, or the default of a property or parameter. */
export function isConstant(code: Php.Node | null): boolean {
  switch (code?.kind) {
    case undefined:
      return true;
    case 'array':
      return code.items.every(isConstant);
    case 'entry':
      return isConstant(code.key) && isConstant(code.value);
    case 'unary':
      return isConstant(code.what);
    case 'bin':
      return code.type !== 'instanceof' && isConstant(code.left) && isConstant(code.right);
    case 'staticlookup':
      return code.offset.kind === 'identifier' && (code.what.kind === 'name' || code.what.kind === 'selfreference');
    default:
      return LITERALS.has(code!.kind);
  }
}

export function isAssignable(code: Expression): boolean {
  if (code.kind === 'variable') return code.name !== 'this';
  if (code.kind === 'staticlookup') return code.offset.kind === 'variable';
  if (code.kind === 'offsetlookup') return isAssignable(code.what);
  if (code.kind !== 'propertylookup') return false;
  let root: Expression = code.what;
  for (; isLookup(root) || root.kind === 'call'; root = root.what)
    if (root.kind === 'nullsafepropertylookup' || root.kind === 'call')
      return root.kind === 'call' && root.what.kind !== 'nullsafepropertylookup';
  return root.kind === 'variable' || root.kind === 'staticlookup';
}

/** An argument for a parameter by reference. PHP refuses anything but a variable there. */
export function byReference(code: Expression): Expression {
  if (isAssignable(code)) return passedByReference({ ...code });
  // An array from PHP code is held by value, so a change must reach the place that holds it.
  return isRuntimeCall(code, 'Dynamic', 'get')
    ? runtimeCall('Dynamic', 'slot', byReference(code.arguments[0] as Expression), code.arguments[1])
    : runtimeCall('Value', 'fresh', code);
}

export function isBoolean(code: Expression): boolean {
  if (code.kind === 'bin') return BOOLEAN_OPERATORS.test(code.type);
  if (code.kind === 'call') return BOOLEAN_CALLS.test(calleeName(code) ?? '');
  return (
    code.kind === 'boolean' ||
    code.kind === 'isset' ||
    (code.kind === 'unary' && code.type === '!') ||
    (code.kind === 'cast' && code.type === 'bool')
  );
}

/** The name of a function or of a method of the runtime. A static method of the program's can be called anything. */
export function calleeName({ what }: Php.Call): string | undefined {
  if (what.kind === 'name') return what.name;
  if (what.kind !== 'staticlookup' || what.what.kind !== 'name' || what.offset.kind !== 'identifier') return undefined;
  return what.what.name.startsWith(runtimeClass('')) ? what.offset.name : undefined;
}

export function isRuntimeCall(code: Expression, className: string, method: string): code is Php.Call {
  if (code.kind !== 'call' || code.what.kind !== 'staticlookup') return false;
  return (code.what.what as Php.Name).name === runtimeClass(className) && calleeName(code) === method;
}

export function negate(code: Expression): Expression {
  if (code.kind === 'bin' && code.type in OPPOSITES) return php.bin(OPPOSITES[code.type], code.left, code.right);
  // OPcache turns `!($a < $b)` into `$a >= $b`, which differs for NaN.
  if (code.kind === 'bin' && /^[<>]=?$/.test(code.type))
    return php.bin('===', layout.keepParentheses(code), php.boolean(false));
  if (code.kind === 'boolean') return php.boolean(!code.value);
  return code.kind === 'unary' && code.type === '!' && isBoolean(code.what) ? code.what : php.not(code);
}

/** `$a[$i]` of `$a[$i] ?? null`. */
export function bare(code: Expression): Expression {
  return code.kind === 'bin' && code.type === '??' && code.right.kind === 'nullkeyword' ? code.left : code;
}

export function orElse(code: Expression, fallback: Expression): Expression {
  const read = bare(code);
  if (read.kind === 'nullkeyword') return fallback;
  if (read.kind === 'string' || read.kind === 'number') return read;
  const given = read.kind === 'retif' && read.falseExpr.kind === 'nullkeyword' ? read.trueExpr : null;
  if (
    given &&
    (isBoolean(given) || (given.kind === 'call' && /^(count|strlen|str_\w+)$/.test(calleeName(given) ?? '')))
  )
    return { ...(read as Php.RetIf), falseExpr: fallback };
  return read.kind === 'bin' && read.type === '??'
    ? php.bin('??', read.left, orElse(read.right, fallback))
    : php.bin('??', read, fallback);
}

export function orNull(code: Expression): Expression {
  return php.bin('??', code, php.nullValue());
}

export function isNull(code: Expression): Expression {
  const read = bare(code);
  return read !== code && isLookup(read) ? php.not(php.isset(read)) : php.bin('===', code, php.nullValue());
}

/** An expression for its first use, and one for each later use. */
export function reusable(code: Expression, state: State, name?: string): [first: Expression, again: Expression] {
  if (isSimple(code)) return [code, code];
  const temporary = state.temporary(name);
  return [php.assign(temporary, code), temporary];
}

/** As `reusable`, but the later uses reach an array where it is, and not a copy of it. */
export function reusablePlace(code: Expression, state: State): [first: Expression, again: Expression] {
  if (isSimple(code) || !isAssignable(code) || !isLookup(code) || !code.offset) return reusable(code, state, 'target');
  const containers = reusablePlace(code.what, state);
  const key =
    code.offset.kind === 'encapsedpart' ? code.offset.expression : code.kind === 'offsetlookup' && code.offset;
  const keys = key ? reusable(key, state, 'key') : undefined;
  const lookUp = code.kind === 'offsetlookup' ? php.offset : php.property;
  const use = (turn: 0 | 1): Expression =>
    keys ? lookUp(containers[turn], keys[turn]) : { ...code, what: containers[turn] };
  return [use(0), use(1)];
}

/** Moves what a place's expression does into `setup`, without copying the arrays that it goes through. */
export function stabilize(code: Expression, setup: Expression[], state: State, name?: string): Expression {
  if (isPure(code)) return code;
  if (code.kind === 'offsetlookup' && code.offset)
    return php.offset(stabilize(code.what, setup, state), stabilize(code.offset, setup, state, 'index'));
  if (code.kind === 'propertylookup' && !(GETTER in code.offset)) {
    const what = stabilize(code.what, setup, state);
    return code.offset.kind === 'encapsedpart'
      ? php.property(what, stabilize(code.offset.expression, setup, state, 'key'))
      : { ...code, what };
  }
  const temporary = state.temporary(name);
  setup.push(php.assign(temporary, code));
  return temporary;
}

/** JavaScript's comma. PHP evaluates the items of an array in order. */
export function sequence(steps: Expression[]): Expression {
  return steps.length === 1 ? steps[0] : php.offset(php.array(steps), php.number(steps.length - 1));
}

/** Steps as statements where the current node is one, and else as one expression. */
export function inOrder(steps: Expression[], state: State): Expression | Statement[] {
  return state.usage === 'statement' && steps.length !== 1 ? steps.map(php.statement) : sequence(steps);
}

export function isUnused(state: State): boolean {
  return state.usage === 'statement' || state.usage === 'discard';
}
