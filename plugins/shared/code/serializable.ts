// PHP deprecates `Serializable` in a class that lacks `__serialize` and `__unserialize`, which replaced it.
import { php, type Php } from 'tusk-php/plugin';

export function serializationMethods(): Php.Method[] {
  const [self, data] = [php.variable('this'), php.variable('data')];
  return [
    php.method('__serialize', {
      returnType: 'array',
      body: [php.returnValue(php.array([php.methodCall(self, 'serialize')]))],
    }),
    php.method('__unserialize', {
      params: [php.parameter('data', { type: 'array' })],
      returnType: 'void',
      body: [php.statement(php.methodCall(self, 'unserialize', php.offset(data, php.number(0))))],
    }),
  ];
}
