// Members that PHP reaches with `::`: `Counter.total` → `Counter::$total`, and `super.size` → `parent::getSize()`.
import {
  php,
  runtimeCall,
  type Expression,
  type Member,
  type Place,
  type State,
  type StaticAccess,
} from 'tusk-php/plugin';
import { classValue } from '../../shared/code/calls.ts';
import { sequence } from '../../shared/code/expressions.ts';
import { fixedPlace, plainPlace } from '../../shared/code/places.ts';

function accessorPlace(access: StaticAccess & { kind: 'accessor' }, at: Member, state: State): Place {
  const { className, getter, setter } = access;
  const get = () => (getter ? php.staticCall(className, getter) : php.nullValue());
  const key = php.string(state.facts.keyOf(at)!);
  const store = (value: Expression) =>
    setter
      ? php.staticCall(className, setter, value)
      : runtimeCall('Descriptors', 'refuseSetting', classValue(className), key, value);
  const given = state.temporary('value');
  const place: Place = {
    get,
    set: (value) => sequence([store(php.assign(given, value)), given]),
    store,
    stable: () => place,
  };
  return place;
}

function warnOfInheritedWrite(node: Member, state: State): void {
  const message =
    'Assigning an inherited static gives the subclass its own in JavaScript. In PHP it changes that of the base.';
  const hint = `Declare "${state.facts.keyOf(node)}" in the subclass too, or assign it through the class that declares it.`;
  state.warn(node, message, { code: 'DIFFERENCE', hint });
}

export function staticPlace(state: State, node: Member): Place | undefined {
  const access = state.plan.statics.accessOf(node);
  switch (access?.kind) {
    case undefined:
      return undefined;
    case 'accessor':
      return accessorPlace(access, node, state);
    case 'method':
      return fixedPlace(php.callable(php.classConstant(access.className, access.name)), node, state);
    case 'constant':
      return fixedPlace(php.classConstant(access.className, access.name), node, state);
    case 'property':
      if (access.isInherited && state.facts.scopes.isWritten(node)) warnOfInheritedWrite(node, state);
      return plainPlace(php.staticProperty(access.className, access.name), state);
  }
}
