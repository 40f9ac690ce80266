// `/a+/.exec(text)` → `preg_match('/a+/', $text, $groups) ? $groups : null`, where the program needs no more than that.
import {
  child,
  definePlugin,
  inner,
  isMember,
  operandOf,
  passedByReference,
  php,
  stringOf,
  unwrap,
  type Member,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { orNull } from '../shared/code/expressions.ts';

function call(path: Path<t.CallExpression>, state: State) {
  const pcre = state.plan.patterns.calls.get(path.node);
  if (!pcre && !state.plan.patterns.captures.has(path.node)) return undefined;
  const [object, first] = [child(path, 'callee.object'), child(path, 'arguments.0')];
  const method = state.facts.keyOf(path.node.callee)!;
  const isOnPattern = method === 'test' || method === 'exec';
  const pattern = state.lower(isOnPattern ? object : first);
  const subject = isOnPattern
    ? state.operations.toPhpString(operandOf(first, state))
    : state.operations.receiver(object, method).code;
  if (!pcre) return php.methodCall(pattern, 'captures', subject);
  if (method === 'replace') {
    const literal = unwrap(state.facts.scopes.variableOf(first.node)?.constantValue ?? first.node) as t.RegExpLiteral;
    const replacement = php.string(stringOf(path.node.arguments[1])!.replaceAll('\\', '\\\\'));
    return php.call(
      'preg_replace',
      pattern,
      replacement,
      subject,
      ...(literal.flags.includes('g') ? [] : [php.number(1)]),
    );
  }
  if (method === 'test' || state.usage === 'condition')
    return php.bin('===', php.call('preg_match', pattern, subject), php.number(1));
  const groups = state.temporary('groups');
  const flags = pcre.hasOptionalGroups ? [php.constant('PREG_UNMATCHED_AS_NULL')] : [];
  return php.ternary(
    php.call('preg_match', pattern, subject, passedByReference({ ...groups }), ...flags),
    groups,
    php.nullValue(),
  );
}

/** `match.groups.year` → `$match[1]` */
function namedGroup(path: Path<Member>, state: State) {
  const groups = inner(child(path, 'object'));
  if (!isMember(groups.node) || state.facts.keyOf(groups.node) !== 'groups') return undefined;
  const names = state.plan.patterns.matches.get(state.facts.valueOf(groups.node.object).sites[0]);
  const number = names?.get(state.facts.keyOf(path.node)!);
  if (number === undefined) return names && php.nullValue();
  const isOptional = path.node.type === 'OptionalMemberExpression';
  const group = php.offset(
    isOptional
      ? state.lower(child(groups, 'object'))
      : state.operations.receiver(child(groups, 'object'), 'groups').code,
    php.number(number),
  );
  return isOptional ? orNull(group) : group;
}

export default definePlugin(() => ({
  name: 'preg',
  isOptimization: true,
  plainForms: ['pcrePattern'],
  visitor: {
    RegExpLiteral({ node }, state) {
      const pcre = state.plan.patterns.literals.get(node);
      return pcre && php.string(pcre.pattern);
    },
    CallExpression: call,
    'MemberExpression|OptionalMemberExpression': namedGroup,
  },
}));
