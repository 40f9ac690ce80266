// `null` and `undefined`. The plan says for each value whether its `null` is PHP's or `JsNull::Value`, and sees to it
// that PHP's stands for only one of the two wherever that matters. So `a === null` → `$a === null`, or `=== JsNull::Value`.
import {
  Trait,
  definePlugin,
  php,
  runtimeCall,
  type Expression,
  type Node,
  type Nothing,
  type Operand,
  type Path,
  type Php,
  type State,
} from 'tusk-php/plugin';
import { bare, calleeName, isNull, isPure, orElse, sequence } from '../../shared/code/expressions.ts';
import { quietOperand, taggedNull } from '../../shared/code/operands.ts';

const UNDEFINED = Trait.UNDEFINED | Trait.ABSENT;

const untagged = (code: Expression) => runtimeCall('JsNull', 'unwrap', code);
const never = (code: Expression) => (isPure(code) ? php.boolean(false) : sequence([code, php.boolean(false)]));

function isNullish({ code, value }: Operand): Expression {
  if (!value.has(Trait.TAGGED_NULL)) return isNull(code);
  return runtimeCall('Value', 'isNullish', code);
}

function isExactly(nothing: Nothing, operand: Operand, state: State): Expression {
  const { code, value, node } = operand;
  if (nothing === 'undefined') return value.has(Trait.NULL) && !value.has(UNDEFINED) ? never(code) : isNull(code);
  if (code.kind === 'call' && calleeName(code) === 'unwrap' && state.plan.nothing.findsOnlyTagged(node!))
    return php.bin('===', code.arguments[0] as Expression, taggedNull());
  if (value.has(Trait.TAGGED_NULL))
    return state.plan.nothing.isUndefinedOnlyFromPhp(node!) ? isNullish(operand) : php.bin('===', code, taggedNull());
  return value.has(UNDEFINED) && !value.has(Trait.NULL) ? never(code) : isNull(code);
}

/** The object and the key of `$a->b`, `$a['b']` or `Dynamic::get($a, 'b')`. */
function partsOf(read: Expression): Php.Argument[] | undefined {
  if (read.kind === 'call')
    return calleeName(read) === 'get' && read.arguments.length === 2 ? read.arguments : undefined;
  if (read.kind === 'offsetlookup') return [read.what, read.offset as Expression];
  if (read.kind !== 'propertylookup') return undefined;
  const { what, offset } = read;
  if (offset.kind === 'identifier') return [what, php.string(offset.name)];
  return [what, offset.kind === 'encapsedpart' ? offset.expression : offset];
}

function tagProperty(read: Expression): Expression {
  const parts = partsOf(bare(read));
  return parts ? runtimeCall('Dynamic', 'getOr', ...parts, taggedNull()) : read;
}

/** `$map->get($key)` → `JsNull::entry($map, $key)` */
function tagEntry(call: Expression): Expression {
  if (call.kind !== 'call') return call;
  const map = call.what.kind === 'propertylookup' ? call.what.what : undefined;
  return runtimeCall(
    'JsNull',
    'entry',
    ...(map ? [map, ...call.arguments] : call.arguments.filter((_, at) => at !== 1)),
  );
}

/** The call of a built-in gives PHP's `null` for JavaScript's, and a dynamic call gives the case if it is asked to. */
function tagResult(code: Expression): Expression {
  const isDynamic =
    code.kind === 'call' && ((code.what as Php.StaticLookup).what as Php.Name)?.name?.endsWith('\\Dynamic');
  return isDynamic
    ? runtimeCall('Dynamic', `${calleeName(code)}Or`, taggedNull(), ...code.arguments)
    : orElse(code, taggedNull());
}

function inFormOfFlow(code: Expression, node: Node, state: State): Expression {
  switch (state.plan.nothing.conversionAt(node)) {
    case 'tag':
      return orElse(code, taggedNull());
    case 'untag':
      return untagged(code);
    case 'tagResult':
      return tagResult(code);
    case 'tagIfPresent':
      return node.type === 'CallExpression' ? tagEntry(code) : tagProperty(code);
    default:
      return code;
  }
}

export default definePlugin(() => ({
  name: 'nothing',
  visitor: {
    NullLiteral: ({ node }, state) => (state.plan.nothing.isMadeTagged(node) ? taggedNull() : php.nullValue()),
    'Identifier|MemberExpression|OptionalMemberExpression|CallExpression|OptionalCallExpression|AwaitExpression'(
      { node }: Path,
      state: State,
    ) {
      const isUsed = state.usage !== 'statement' && state.usage !== 'discard';
      return isUsed && state.plan.nothing.conversionAt(node) && inFormOfFlow(state.next(), node, state);
    },
  },
  operations: {
    inFormOfFlow: (state, code, node) => inFormOfFlow(code, node, state),
    isNullish: (_, operand) => isNullish(operand),
    isExactly: (state, nothing, subject) => isExactly(nothing, quietOperand(subject, state), state),
    logical: (_, operator, { code, value }, right) =>
      operator === '??' && orElse(value.has(Trait.TAGGED_NULL) ? untagged(code) : code, right.code),
    withDefault: (_, { code, value }, fallback) =>
      value.has(Trait.NULL) && !value.has(UNDEFINED) ? code : orElse(code, fallback),
  },
}));
