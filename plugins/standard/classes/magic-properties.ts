// `__get`, `__set` and `__isset`, through which an accessor answers as a property: `$shape->area` calls `getArea()`.
import { php, runtimeCall, type ClassMember, type MagicProperties, type Php, type State } from 'tusk-php/plugin';
import { keyLiteral } from '../../shared/code/operands.ts';

const self = php.variable('this');
const name = php.variable('name');
const value = php.variable('value');

const nameParameter = () => php.parameter('name', { type: 'string' });
const literalOf = ({ key }: ClassMember) => keyLiteral(key);

function getMethod({ accessors, renamed }: MagicProperties, { plan: { memberNames } }: State): Php.Method {
  const arms = [
    ...accessors
      .filter(({ getter }) => getter)
      .map(({ key }) => php.matchArm([keyLiteral(key)], php.methodCall(self, memberNames.accessor('get', key)))),
    ...renamed.map((field) => php.matchArm([literalOf(field)], php.property(self, memberNames.ofField(field)))),
    php.matchArm(null, php.nullValue()),
  ];
  const body = [php.returnValue(php.match(name, arms))];
  return php.method('__get', { params: [nameParameter()], returnType: 'mixed', body });
}

function setMethod({ accessors }: MagicProperties, { plan: { memberNames } }: State): Php.Method {
  const readOnly = accessors.filter(({ setter }) => !setter).map(literalOf);
  const refusal = runtimeCall('Descriptors', 'refuseSetting', self, name, value);
  const arms = [
    ...accessors
      .filter(({ setter }) => setter)
      .map(({ key }) => php.matchArm([keyLiteral(key)], php.methodCall(self, memberNames.accessor('set', key), value))),
    ...(readOnly.length > 0 ? [php.matchArm(readOnly, refusal)] : []),
    php.matchArm(null, php.assign(php.property(self, name), value)),
  ];
  const params = [nameParameter(), php.parameter('value', { type: 'mixed' })];
  return php.method('__set', { params, returnType: 'void', body: [php.statement(php.match(name, arms))] });
}

function issetMethod({ accessors, renamed }: MagicProperties): Php.Method {
  const keys = [...accessors, ...renamed].map(literalOf);
  const isKnown =
    keys.length === 1 ? php.bin('===', name, keys[0]) : php.call('in_array', name, php.array(keys), php.boolean(true));
  return php.method('__isset', { params: [nameParameter()], returnType: 'bool', body: [php.returnValue(isKnown)] });
}

export function magicMethods(magic: MagicProperties, state: State): Php.Method[] {
  return [getMethod(magic, state), ...(magic.isWritten ? [setMethod(magic, state)] : []), issetMethod(magic)];
}
