// The members that a class gets so that PHP, and the runtime, see it as JavaScript does: `class List` is `List_` in
// PHP, with `const JS_NAME = 'List'`.
import { php, runtimeCall, type ClassInfo, type ClassPlan, type Php, type State } from 'tusk-php/plugin';
import { keyLiteral } from '../../shared/code/operands.ts';
import { serializationMethods } from '../../shared/code/serializable.ts';
import { magicMethods } from './magic-properties.ts';

const self = php.variable('this');

/** The runtime reads these for what reflection cannot tell it, such as the names that JavaScript has. */
export function constantsForRuntime({ originalName, renamedMethods, methodsWithoutThis }: ClassPlan): Php.Member[] {
  const methods = Array.from(renamedMethods, ([key, name]) => php.entry(keyLiteral(key), php.string(name)));
  const free = methodsWithoutThis.map((name) => php.string(name));
  return [
    ...(originalName === undefined ? [] : [php.classConstantDeclaration('JS_NAME', php.string(originalName))]),
    ...(methods.length > 0 ? [php.classConstantDeclaration('JS_METHODS', php.array(methods))] : []),
    ...(free.length > 0 ? [php.classConstantDeclaration('JS_WITHOUT_THIS', php.array(free))] : []),
  ];
}

function iteratorMethod(): Php.Method {
  const iterator = runtimeCall('Iter', 'wrap', php.methodCall(self, 'symbolIterator'));
  return php.method('getIterator', { returnType: '\\Generator', body: [php.returnValue(iterator)] });
}

function stringMethod(state: State): Php.Method {
  const text = php.methodCall(self, state.plan.memberNames.method('toString'));
  return php.method('__toString', { returnType: 'string', body: [php.returnValue(text)] });
}

export function protocolMethods(info: ClassInfo, state: State): Php.Member[] {
  const { wrapsIterator, isStringable, magic, interfaces } = state.plan.classes.of(info);
  return [
    ...(wrapsIterator ? [iteratorMethod()] : []),
    ...(isStringable ? [stringMethod(state)] : []),
    ...(magic ? magicMethods(magic, state) : []),
    ...(interfaces.includes('\\Serializable') && !info.find('__serialize') ? serializationMethods() : []),
  ];
}
