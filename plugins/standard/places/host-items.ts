// `a[key]` → `$a[$key]` where the type of `a` is one that PHP code indexes itself.
import { definePlugin, isMember, php, presentParts, type Operand, type State } from 'tusk-php/plugin';
import { orNull } from '../../shared/code/expressions.ts';
import { keyCode, memberPlace, type Ways } from '../../shared/code/members.ts';

/** A PHP array with keys, or an `ArrayAccess`. */
function isIndexedByHost({ node }: Operand, state: State): boolean {
  const parts = node ? presentParts(state.facts.typeOf(node)) : [];
  return (
    parts.length > 0 &&
    parts.every(({ symbol, bases = [] }) =>
      [symbol, ...bases].some((type) =>
        /^(Pct\.(Indexable|PhpAssocArray)|(PHP\.)?ArrayAccess)$/.test(type?.qualifiedName ?? ''),
      ),
    )
  );
}

export default definePlugin(() => ({
  name: 'host-items',
  operations: {
    member(state, object, key, at, access) {
      if (!isMember(at) || !at.computed || !isIndexedByHost(object, state)) return;
      const isPosition = typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key);
      const variable = php.offset(object.code, isPosition ? php.number(Number(key)) : keyCode(key));
      const ways: Ways = { variable, get: () => orNull(variable), set: (value) => php.assign(variable, value) };
      return memberPlace({ object, key, at, access }, ways, state);
    },
  },
}));
