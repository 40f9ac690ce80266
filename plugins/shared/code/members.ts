// The general form of a member, `Dynamic::get($a, 'b')`, which a plain form overrides as far as it can.
import {
  Trait,
  constantOperand,
  php,
  runtimeCall,
  type Access,
  type Expression,
  type Node,
  type Operand,
  type Place,
  type State,
} from 'tusk-php/plugin';
import { byReference, isRuntimeCall, orElse, stabilize } from './expressions.ts';
import { keyLiteral } from './operands.ts';

/** What the `member` operation is asked about. */
export interface MemberAt {
  object: Operand;
  key: string | Operand;
  at: Node | undefined;
  access?: Access;
}

export type Ways = Partial<Omit<Place, 'stable'>>;

/** The runtime takes PHP's `null` for `undefined`. */
export function keyCode(key: string | Operand): Expression {
  if (typeof key === 'string') return keyLiteral(key);
  return key.value.nullMeans === 'null' ? orElse(key.code, php.string('null')) : key.code;
}

/** The key as a number, if it is always one. */
export function indexOf(key: string | Operand): Operand | undefined {
  if (typeof key === 'string') return String(Number(key)) === key ? constantOperand(Number(key)) : undefined;
  return key.value.present.is('number') ? key : undefined;
}

function dynamic({ object, key }: MemberAt, state: State): Omit<Place, 'stable'> {
  // The runtime makes this check itself.
  const code = isRuntimeCall(object.code, 'Value', 'notNull') ? (object.code.arguments[0] as Expression) : object.code;
  const call = (method: string, ...args: Expression[]) => {
    state.explainDynamic(object);
    return runtimeCall('Dynamic', method, ...args);
  };
  const change = (own: string, other: string, ...rest: Expression[]) =>
    object.value.mayBeList || object.value.has(Trait.UNKNOWN_FUNCTION)
      ? call(own, byReference(code), keyCode(key), ...rest)
      : call(other, code, keyCode(key), ...rest);
  return {
    get: () => (key === 'length' ? call('length', code) : call('get', code, keyCode(key))),
    set: (value) => change('set', 'put', value),
    remove: () => change('delete', 'remove'),
  };
}

/** The place of a member. What `ways` does not give goes through `Dynamic`. */
export function memberPlace(member: MemberAt, ways: Ways, state: State): Place {
  const { object, key, at, access } = member;
  return {
    ...dynamic(member, state),
    ...ways,
    stable(setup) {
      const base = { ...object, code: stabilize(object.code, setup, state, 'target') };
      const name = typeof key === 'string' ? key : { ...key, code: stabilize(key.code, setup, state, 'key') };
      return state.operations.member(base, name, at, access);
    },
  };
}
