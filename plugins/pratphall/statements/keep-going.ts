// Under `keepGoing` an error becomes a `throw` where its expression was. PHP refuses a whole file that has one in a
// place for a variable or a class, so the `throw` moves out to the nearest place that takes any expression.
import { definePlugin, php, type Php, type State } from 'tusk-php/plugin';

const VALUES = /^(name|number|string|boolean|nullkeyword|array|new|bin|retif|cast|unary|magic|closure|arrowfunc)$/;

const notCompiled = (text: string) =>
  php.throwValue(php.newObject('\\LogicException', php.string(`Not compiled: ${text}`)));

/** The `throw` that an expression starts with, as in `(throw …)->a[1]`. */
function failureIn(code: Php.Node | string | null | undefined): Php.Throw | undefined {
  if (!code || typeof code === 'string') return undefined;
  if (code.kind === 'list')
    return code.items.map((item) => failureIn(item.kind === 'entry' ? item.value : null)).find(Boolean);
  if (code.kind === 'throw') return code;
  return /lookup$|^byref$/.test(code.kind) ? failureIn((code as Php.PropertyLookup).what) : undefined;
}

/** A type error can also leave a constant or a result where a variable should be. */
function failureOfTarget(code: Php.Node | null, { options }: State): Php.Throw | undefined {
  const isValue = options.keepGoing && !!code && (VALUES.test(code.kind) || code.kind === 'call');
  return failureIn(code) ?? (isValue ? notCompiled('this is not a variable.') : undefined);
}

const firstFailure = (targets: (Php.Node | null)[], state: State) =>
  targets.map((target) => failureOfTarget(target, state)).find(Boolean);

export default definePlugin(() => ({
  name: 'keep-going',
  phpVisitor: {
    assign: ({ left }, _, state) => failureOfTarget(left, state),
    assignref: ({ left, right }, _, state) => failureOfTarget(left, state) ?? failureIn(right),
    pre: ({ what }, _, state) => failureOfTarget(what, state),
    post: ({ what }, _, state) => failureOfTarget(what, state),
    foreach: ({ key, value }, _, state) => firstFailure([key, value], state),
    unset: ({ variables }, _, state) => firstFailure(variables, state),
    new: ({ what }) => failureIn(what),
    staticlookup: ({ what }) => failureIn(what),
    call: ({ what, arguments: args }) => failureIn(what) ?? args.map((argument) => failureIn(argument)).find(Boolean),
    bin: ({ type, right }) =>
      type === 'instanceof'
        ? (failureIn(right) ?? (right.kind === 'number' ? notCompiled('this is not a class.') : undefined))
        : undefined,
  },
}));
