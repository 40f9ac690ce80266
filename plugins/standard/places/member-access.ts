import { Trait, child, definePlugin, operandOf, type Member, type Path, type State } from 'tusk-php/plugin';
import { memberPlace } from './members.ts';
import { destructure, loopTarget } from './patterns.ts';
import { placeOf } from './place.ts';
import { notNullish, receiverOf } from './receivers.ts';
import { bare, orNull } from '../../shared/code/expressions.ts';
import { keyLiteral } from '../../shared/code/operands.ts';

/** `a.b` → `$a->b`, and `a[i]` → `$a[$i]`, with `?? null` where nothing may be there. */
export default definePlugin(() => ({
  name: 'member-access',
  operations: {
    place: (state, path, access) => placeOf(path, state, access),
    member: (state, object, key, at, access) => memberPlace(object, key, at, state, access),
    receiver: (state, path, key, isChanged) => receiverOf(path, state, key, isChanged),
    notNullish: (state, operand, key) => notNullish(operand, key, state),
    keyOf(state, property) {
      const key = state.facts.keyOf(property.node);
      return key === undefined ? state.operations.toKey(operandOf(child(property, 'key'), state)) : keyLiteral(key);
    },
    destructure: (state, target, source) => destructure(target, source, state),
    loopTarget: (state, target) => loopTarget(target, state),
  },
  visitor: {
    'MemberExpression|OptionalMemberExpression'(path: Path<Member>, state: State) {
      const code = state.operations.place(path, { isRead: true }).get();
      const { facts, analysis } = state;
      const value = facts.valueOf(path.node);
      const isThere =
        !!analysis.flow.cells.get(path.node)?.bits &&
        !value.has(Trait.NULLISH | Trait.UNTRACED) &&
        Object.values(analysis.guards.ruledOut(path.node)).includes(true);
      if (state.usage === 'place' || isThere) return bare(code);
      // A test of data from outside is there because the types may be wrong.
      const isChecked =
        (state.usage === 'condition' || (value.has(Trait.STALE) && value.has(Trait.UNCHECKED))) &&
        code.kind === 'propertylookup' &&
        path.node.object.type !== 'ThisExpression';
      return isChecked &&
        facts.valueOf(path.node.object).has(Trait.UNKNOWN_OBJECT) &&
        facts.symbolOf(path.node)?.owner?.kind !== 'class'
        ? orNull(code)
        : code;
    },
  },
}));
