import {
  child,
  definePlugin,
  inner,
  isMember,
  isOnly,
  perProgram,
  php,
  unwrap,
  walkPhp,
  type Expression,
  type Node,
  type Path,
  type State,
} from 'tusk-php/plugin';
import {
  bare,
  isAssignable,
  isLookup,
  isNull,
  isSimple,
  makesClosure,
  negate,
  orNull,
  reusablePlace,
} from '../../shared/code/expressions.ts';

/** The links whose test has been written. */
const tested = new WeakSet<Node>();

const baseOf = (link: Path) => child(link, isMember(link.node) ? 'object' : 'callee');

function firstUntested(top: Path, state: State): Path | undefined {
  let found: Path | undefined;
  for (
    let link = top;
    link.node.type.startsWith('Optional') && !state.substituteFor(link.node);
    link = inner(baseOf(link))
  ) {
    if ((link.node as { optional?: boolean }).optional && !tested.has(link.node)) found = link;
  }
  return found;
}

/** Puts `base?->` in the place of `standIn->`, if that is how the chain starts and the only use of it. */
function nullsafe(rest: Expression, standIn: Expression, base: Expression): Expression | undefined {
  let uses = 0;
  walkPhp(rest, (node) => void (node === standIn && uses++));
  let link = bare(rest);
  while ((isLookup(link) || link.kind === 'call') && link.what !== standIn) {
    if (
      link.kind === 'call' &&
      (makesClosure(link) || 'parenthesizedExpression' in link.what || !link.what.kind.endsWith('propertylookup'))
    )
      return undefined;
    link = link.what;
  }
  if (uses !== 1) return undefined;
  const isQuiet = bare(rest) !== rest && !JSON.stringify(rest).includes('"call"');
  if (link.kind === 'propertylookup')
    Object.assign(link, { kind: 'nullsafepropertylookup', what: isQuiet ? bare(base) : base });
  else if (link.kind === 'offsetlookup' && isQuiet && link.offset && isSimple(link.offset)) link.what = bare(base);
  else return undefined;
  return rest;
}

/** The arrays that are changed in place, and what they are reached through. */
const changedPaths = perProgram(({ analysis }) => {
  const links = new Set(analysis.flow.uses.mutations.map(({ receiver }) => unwrap(receiver)));
  for (const link of links) if (isMember(link)) links.add(unwrap(link.object));
  return links;
});

/** The code for the test, and that for the rest of the chain. */
function twice(code: Expression, node: Node, state: State): [Expression, Expression] {
  if (isSimple(bare(code))) return [code, { ...bare(code) }];
  if (
    isLookup(bare(code)) &&
    isAssignable(bare(code)) &&
    state.facts.valueOf(node).mayBeList &&
    changedPaths(state).has(unwrap(node))
  ) {
    const [first, again] = reusablePlace(bare(code), state);
    return [isLookup(first) ? orNull(first) : first, again];
  }
  const value = state.temporary('value');
  return [php.assign(value, code), value];
}

function guard(path: Path, link: Path, state: State) {
  const base = baseOf(link);
  const callee = inner(base);
  // A method needs its receiver, so that is what is kept.
  const isMethod =
    !isMember(link.node) &&
    isMember(callee.node) &&
    !state.facts.scopes.resolved.has(callee.node) &&
    callee.node.object.type !== 'Super';
  const kept = isMethod ? child(callee, 'object') : base;
  const usage = state.usage === 'statement' ? 'discard' : 'value';
  const known = state.substituteFor(kept.node);
  const code =
    known ??
    state.lower(
      kept,
      state.facts.valueOf(kept.node).mayBe('array') && !isMethod ? 'value' : isMethod ? 'place' : 'value',
    );
  const [first, standIn] = twice(code, kept.node, state);
  let test = isNull(first);
  if (isMethod) {
    const key = state.facts.keyOf(callee.node);
    const isCertain =
      key !== undefined &&
      isOnly(state.plan.memberAccess.slotsOf(state.facts.valueOf(kept.node).present, key, callee.node), 'method');
    const method = isCertain ? first : state.substituting(kept.node, first, () => state.lower(callee));
    test = isNull(method.kind === 'propertylookup' ? orNull(method) : method);
  }
  const rest = state.substituting(kept.node, standIn, () => state.lower(path, usage));
  const isDelete = path.node.type === 'UnaryExpression';
  const short = isMethod || isDelete ? undefined : nullsafe(rest, standIn, code);
  return (
    short ??
    (usage === 'discard'
      ? php.ifElse(negate(test), [php.statement(rest)])
      : php.ternary(negate(test), rest, isDelete ? php.boolean(true) : php.nullValue()))
  );
}

/** `a?.b` → `$a?->b`, or a test where the rest of the chain is not made of `->`. */
export default definePlugin(() => ({
  name: 'optional-chaining',
  phpVisitor: {
    // `??` already passes over a missing object, and PHPStan objects to saying so twice.
    bin({ type, left }) {
      for (let link = left; type === '??' && isLookup(link); link = link.what) {
        if (link.offset && !/^(identifier|variable|string|number)$/.test(link.offset.kind)) return;
        if (link.kind === 'nullsafepropertylookup') Object.assign(link, { kind: 'propertylookup' });
      }
    },
  },
  visitor: {
    'OptionalMemberExpression|OptionalCallExpression|UnaryExpression'(path: Path, state: State) {
      const link = firstUntested(
        path.isUnaryExpression({ operator: 'delete' }) ? inner(child(path, 'argument')) : path,
        state,
      );
      if (!link) return;
      tested.add(link.node);
      const { facts } = state;
      const base = baseOf(link).node;
      const isCertain =
        isMember(link.node) &&
        (facts.scopes.variableOf(base)?.members ||
          facts.globalNameOf(base) ||
          (base.type === 'Identifier' && facts.classes.classOf(base)));
      const lowered = isCertain ? state.lower(path) : guard(path, link, state);
      tested.delete(link.node);
      return lowered;
    },
  },
}));
