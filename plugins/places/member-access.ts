import { B, definePlugin, type Member, type Path, type State } from '../compiler.ts';
import { bare, orNull } from '../values/forms.ts';
import { placeOf } from './place.ts';

/** `a.b` → `$a->b`, and `a[i]` → `$a[$i]`, with `?? null` where nothing may be there. */
export default definePlugin(() => ({
  name: 'member-access',
  visitor: {
    'MemberExpression|OptionalMemberExpression'(path: Path<Member>, state: State) {
      const code = placeOf(path, state, { isRead: true }).get();
      const { analysis } = state;
      const value = analysis.valueOf(path.node);
      const isThere =
        !!analysis.flow.cells.get(path.node)?.bits &&
        !value.has(B.NULLISH | B.OPAQUE) &&
        Object.values(analysis.guards.ruledOut(path.node)).includes(true);
      if (state.usage === 'place' || isThere) return bare(code);
      // A test of data from outside is there because the types may be wrong.
      const isChecked =
        (state.usage === 'condition' || (value.has(B.STALE) && value.has(B.UNCHECKED))) &&
        code.kind === 'propertylookup' &&
        path.node.object.type !== 'ThisExpression';
      return isChecked &&
        analysis.valueOf(path.node.object).has(B.OTHER_OBJECT) &&
        analysis.symbolOf(path.node)?.owner?.kind !== 'class'
        ? orNull(code)
        : code;
    },
  },
}));
