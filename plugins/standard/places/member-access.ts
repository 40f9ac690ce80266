import { Trait, definePlugin, type Member, type Path, type State } from 'tusk-php/plugin';
import { bare, orNull } from '../../shared/code/expressions.ts';
import { placeOf } from './place.ts';

/** `a.b` → `$a->b`, and `a[i]` → `$a[$i]`, with `?? null` where nothing may be there. */
export default definePlugin(() => ({
  name: 'member-access',
  visitor: {
    'MemberExpression|OptionalMemberExpression'(path: Path<Member>, state: State) {
      const code = placeOf(path, state, { isRead: true }).get();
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
