// The built-ins that show `null` and `undefined` differently, or make `null`s: the console and JSON.
import {
  php,
  runtimeCall,
  stringOf,
  type Argument,
  type BuiltinUse,
  type Expression,
  type Node,
  type Operand,
  type State,
} from 'tusk-php/plugin';
import type { Form, Forms } from '../../shared/code/builtins.ts';
import { orElse } from '../../shared/code/expressions.ts';
import { taggedNull } from '../../shared/code/operands.ts';
import { callRuntime } from './runtime-calls.ts';

const keyList = (keys: string[]) => php.array(keys.map(php.string));

function shown({ code, value, node }: Operand, state: State): Expression {
  const keys = state.plan.nothing.undefinedKeysIn([node!], 'console');
  const given = value.nullMeans === 'null' ? orElse(code, php.string('null')) : code;
  return keys.length === 0 ? given : runtimeCall('Console', 'show', given, keyList(keys));
}

/** The arguments as they are, for the runtime to format. */
function formatted(use: BuiltinUse, { plan }: State): Argument[] {
  const keys = plan.nothing.undefinedKeysIn(
    use.paths.map(({ node }) => node),
    'console',
  );
  const args = use.args.map((code, index) =>
    code.kind !== 'variadic' && use.value(index).nullMeans === 'null' ? orElse(code as Expression, taggedNull()) : code,
  );
  return keys.length > 0 ? [runtimeCall('Console', 'formatWith', keyList(keys), ...args)] : args;
}

/** The console shows an object as it is after the last argument, and `Console::show` would show it at once. */
function isChangedLater({ paths }: BuiltinUse, { plan: { nothing } }: State): boolean {
  const isChanged = (node: Node, index: number) =>
    paths.slice(index + 1).some((later) => nothing.mayLookDifferentAfter(node, later.node));
  return paths.some(
    ({ node }, index) => isChanged(node, index) && nothing.undefinedKeysIn([node], 'console').length > 0,
  );
}

const print: Form = (use, state) => {
  const hasFormat = use.count > 1 && !!stringOf(use.node(0))?.includes('%');
  const isFormatted = Number.isNaN(use.count) || hasFormat || isChangedLater(use, state);
  const args = isFormatted ? formatted(use, state) : use.paths.map((_, index) => shown(use.arg(index), state));
  return runtimeCall('Console', use.key, ...args);
};

const parse: Form = (use, state) => {
  const { facts, plan } = state;
  const arrays = facts.siteAt(use.path, 'jsonArray');
  const isShared = arrays ? !plan.arrays.startsAsList(arrays) : plan.arrays.sharesUnknown;
  const tagged = plan.nothing.isMadeTagged(use.path.node) ? [php.namedArgument('null', taggedNull())] : [];
  const call = callRuntime(use, state, ...tagged)!;
  return isShared && call.kind === 'call' ? runtimeCall('Json', 'parseShared', ...call.arguments) : call;
};

const stringify: Form = (use, state) => {
  if (!(use.count > 0)) return undefined;
  const keys = state.plan.nothing.undefinedKeysIn([use.node(0)], 'json');
  const text = callRuntime(use, state, ...(keys.length > 0 ? [php.namedArgument('undefined', keyList(keys))] : []))!;
  return use.value(0).nullMeans === 'null' ? orElse(text, php.string('null')) : text;
};

export const outputForms: Forms = {
  ...Object.fromEntries(['log', 'info', 'debug', 'warn', 'error'].map((name) => [`console.${name}`, print])),
  'JSON.parse': parse,
  'JSON.stringify': stringify,
};
