// `a.b` → `Dynamic::get($a, 'b')`, which is right whatever `a` is, and the steps that every use of a member shares.
import { Trait, child, definePlugin, operandOf, type Member, type Path, type State } from 'tusk-php/plugin';
import { specialWays } from './members.ts';
import { placeOf } from './place.ts';
import { notNullish, receiverOf } from './receivers.ts';
import { bare, orNull } from '../../shared/code/expressions.ts';
import { keyLiteral } from '../../shared/code/operands.ts';
import { memberPlace } from '../../shared/code/members.ts';

/** A test of data from outside is there because the types may be wrong. */
function isBeingChecked(node: Member, { facts, usage }: State): boolean {
  return (
    usage === 'condition' &&
    node.object.type !== 'ThisExpression' &&
    facts.valueOf(node.object).has(Trait.UNKNOWN_OBJECT) &&
    facts.symbolOf(node)?.owner?.kind !== 'class'
  );
}

export default definePlugin(() => ({
  name: 'member-access',
  operations: {
    place: (state, path, access) => placeOf(path, state, access),
    member(state, object, key, at, access) {
      const ways = typeof key === 'string' ? specialWays(object, key, at, state) : undefined;
      return memberPlace({ object, key, at, access }, ways ?? {}, state);
    },
    receiver: (state, path, key, isChanged) => receiverOf(path, state, key, isChanged),
    notNullish: (_, operand, key) => notNullish(operand, key),
    keyOf(state, property) {
      const key = state.facts.keyOf(property.node);
      return key === undefined ? state.operations.toKey(operandOf(child(property, 'key'), state)) : keyLiteral(key);
    },
  },
  visitor: {
    'MemberExpression|OptionalMemberExpression'(path: Path<Member>, state: State) {
      const code = state.operations.place(path, { isRead: true }).get();
      const value = state.facts.valueOf(path.node);
      if (state.usage === 'place') return bare(code);
      if (bare(code).kind === 'propertylookup' && isBeingChecked(path.node, state)) return orNull(bare(code));
      return value.has(Trait.NULLISH | Trait.UNTRACED) ? code : bare(code);
    },
  },
}));
