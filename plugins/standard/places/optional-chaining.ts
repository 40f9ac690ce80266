// `a?.b` → `$a !== null ? $a->b : null`. The whole chain after a `?.` is skipped, so its top node makes the test.
import {
  changesOfArrayMethod,
  child,
  definePlugin,
  inner,
  isMember,
  isOnly,
  operandOf,
  php,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type State,
} from 'tusk-php/plugin';
import {
  bare,
  isAssignable,
  isLookup,
  isSimple,
  negate,
  orNull,
  reusablePlace,
} from '../../shared/code/expressions.ts';

const baseOf = (link: Path) => child(link, isMember(link.node) ? 'object' : 'callee');

/** The links of a chain from its top down, as far as they have not been evaluated. */
function linksOf(top: Path, state: State): Path[] {
  const isLink = top.node.type.startsWith('Optional') && !state.substituteFor(top.node);
  return isLink ? [top, ...linksOf(inner(baseOf(top)), state)] : [];
}

/** Whether the chain can change an array in place, so that no link may be a copy. */
function mayChange(top: Path, links: Path[], state: State): boolean {
  const methods = links.flatMap((link) => methodOf(link, state) ?? []).map((method) => state.facts.keyOf(method));
  return (
    top.node.type === 'UnaryExpression' ||
    methods.some((key) => key === undefined || changesOfArrayMethod(key).length > 0)
  );
}

/** The code for the test, and that for the rest of the chain. */
function twice({ code, value }: Operand, isChanged: boolean, state: State): [Expression, Expression] {
  const read = bare(code);
  if (isSimple(read)) return [code, { ...read }];
  if (isChanged && value.mayBeList && isLookup(read) && isAssignable(read)) {
    const [first, again] = reusablePlace(read, state);
    return [isLookup(first) ? orNull(first) : first, again];
  }
  const held = state.temporary('value');
  return [php.assign(held, code), held];
}

/** The `a.b` of `a.b?.()`. A method needs its receiver, so that is what is kept. */
function methodOf(link: Path, state: State): Path | undefined {
  const callee = inner(baseOf(link));
  const isMethod =
    !isMember(link.node) &&
    isMember(callee.node) &&
    !state.facts.scopes.resolved.has(callee.node) &&
    callee.node.object.type !== 'Super';
  return isMethod ? callee : undefined;
}

/** What is nothing where the receiver lacks the method. */
function methodOn(receiver: Operand, callee: Path, state: State): Operand {
  const key = state.facts.keyOf(callee);
  if (key !== undefined && isOnly(state.plan.memberAccess.slotsOf(receiver.value.present, key, callee.node), 'method'))
    return receiver;
  const method = state.substituting(receiver.node!, receiver.code, () => operandOf(callee, state));
  return method.code.kind === 'propertylookup' ? { ...method, code: orNull(method.code) } : method;
}

function guard(top: Path, link: Path, isChanged: boolean, state: State) {
  const method = methodOf(link, state);
  const kept = method ? child(method, 'object') : baseOf(link);
  const base = {
    code: state.lower(kept, method ? 'place' : 'value'),
    value: state.facts.valueOf(kept),
    node: kept.node,
  };
  const [first, standIn] = twice(base, isChanged, state);
  const found = { ...base, code: first };
  const test = negate(state.operations.isNullish(method ? methodOn(found, method, state) : found));
  const rest = state.substituting(kept, standIn, () =>
    state.lower(top, state.usage === 'statement' ? 'discard' : 'value'),
  );
  const isDelete = top.node.type === 'UnaryExpression';
  const otherwise = isDelete ? php.boolean(true) : php.nullValue();
  return state.operations.optional({ base: method ? undefined : base, test, rest, standIn, otherwise });
}

/** A namespace, a class or a built-in is always there, and is no value that could be tested. */
function isCertain(link: Path, { facts }: State): boolean {
  const { node } = baseOf(link);
  return (
    isMember(link.node) &&
    !!(
      facts.scopes.variableOf(node)?.members ||
      (facts.globalNameOf(node) ?? 'undefined') !== 'undefined' ||
      (node.type === 'Identifier' && facts.classes.classOf(node))
    )
  );
}

export default definePlugin(() => {
  /** The links whose test has been made, while the rest of their chain is being lowered. */
  const tested = new Set<Node>();
  return {
    name: 'optional-chaining',
    operations: {
      optional: (state, { test, rest, otherwise }) =>
        state.usage === 'statement' ? php.ifElse(test, [php.statement(rest)]) : php.ternary(test, rest, otherwise),
    },
    visitor: {
      'OptionalMemberExpression|OptionalCallExpression|UnaryExpression'(path: Path, state: State) {
        const isDelete = path.node.type === 'UnaryExpression' && path.node.operator === 'delete';
        const links = linksOf(isDelete ? inner(child(path, 'argument')) : path, state);
        const link = links.findLast(({ node }) => (node as { optional?: boolean }).optional && !tested.has(node));
        if (!link) return;
        tested.add(link.node);
        const lowered = isCertain(link, state)
          ? state.lower(path)
          : guard(path, link, mayChange(path, links, state), state);
        tested.delete(link.node);
        return lowered;
      },
    },
  };
});
