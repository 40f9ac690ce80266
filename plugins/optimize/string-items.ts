// `text.length` → `strlen($text)` and `text[i]` → `$text[$i]` for ASCII. Any other string is counted in UTF-16 units.
import {
  Trait,
  definePlugin,
  isMember,
  php,
  runtimeCall,
  type Expression,
  type Node,
  type Operand,
  type State,
} from 'tusk-php/plugin';
import { indexOf, memberPlace } from '../shared/code/members.ts';
import { orNull } from '../shared/code/expressions.ts';
import { isOffset } from '../shared/code/operands.ts';

function lengthOf({ code, value }: Operand): Expression {
  return value.isAscii ? php.call('strlen', code) : runtimeCall('Str', 'length', code);
}

function character(text: Operand, index: Operand, at: Node | undefined, state: State): Expression {
  if (!text.value.isAscii || !isOffset(index)) return runtimeCall('Str', 'index', text.code, index.code);
  const read = php.offset(text.code, index.code);
  return isMember(at) && !state.facts.valueOf(at).has(Trait.MISSING) ? read : orNull(read);
}

export default definePlugin(() => ({
  name: 'string-items',
  isOptimization: true,
  operations: {
    member(state, object, key, at, access) {
      const index = indexOf(key);
      if (!object.value.is('string') || !(index || key === 'length')) return;
      const get = () => (index ? character(object, index, at, state) : lengthOf(object));
      return memberPlace({ object, key, at, access }, { get }, state);
    },
  },
}));
