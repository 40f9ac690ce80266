// Writes functions and calls. A function calls only those declared before it, or itself with a count that runs down,
// so every call ends.
import { expression } from './expressions.js';
import { TYPES } from './grammar.js';
import { statements } from './statements.js';

/** Adds the function to the scope. */
export function functionDeclaration(scope) {
  const { random, choices } = scope;
  const name = choices.newName('f');
  const result = random.pick([...choices.types, 'void']);
  const parameters = Array.from({ length: random.below(3) }, () => ({
    name: choices.newName('p'),
    type: random.pick(choices.types),
  }));
  const list = parameters.map((parameter) => `${parameter.name}: ${TYPES[parameter.type].text}`);
  const hasDefault = list.length > 0 && random.chance(0.2);
  if (hasDefault) {
    const before = scope.inFunction(parameters.slice(0, -1)).withRoom(1);
    list.push(`${list.pop()} = ${expression(parameters.at(-1).type, before)}`);
  }
  const { awaited, text = 'void' } = TYPES[result] ?? {};
  let block = body(scope.inFunction(parameters, awaited ?? result).copy({ canAwait: Boolean(awaited) }));
  if (random.chance(0.15)) {
    list.push('depth = 2');
    block = `{ if (depth > 0) ${name}(${[...parameters.map((each) => each.name), 'depth - 1']});${block.slice(1)}`;
  }
  scope.functions = [...scope.functions, { name, parameters, result, hasDefault }];
  const [prefix, signature] = [awaited ? 'async ' : '', `(${list.join(', ')}): ${text}`];
  if (random.chance(0.7)) return `${prefix}function ${name}${signature} ${block}`;
  return `const ${name} = ${prefix}${signature} => ${block};`;
}

/** The block of the function whose scope this is. */
export function body(scope) {
  const isDeep = scope.depth > 2;
  const lines = statements(scope, isDeep ? 0 : scope.random.between(1, 3));
  if (scope.canYield) lines.push(`yield ${expression('num', scope.withRoom(1))};`);
  if (scope.result !== 'void') lines.push(`return ${expression(scope.result, scope.withRoom(isDeep ? 0 : 2))};`);
  return `{\n${lines.join('\n')}\n}`;
}

/** A call that gives `type`, or any call. Undefined if no function fits. */
export function call(scope, type) {
  const callee = scope.random.pick(scope.functions.filter(({ result }) => !type || result === type));
  return callee && callOf(callee, scope);
}

/** A statement that calls `callee`, and keeps the result. */
export function callStatement(callee, scope) {
  const text = callOf(callee, scope.withRoom(1));
  if (callee.result === 'void') return `${text};`;
  const name = scope.choices.newName();
  scope.declare([{ name, type: callee.result, isFixed: true }]);
  return `const ${name} = ${text};`;
}

function callOf({ name, parameters, hasDefault }, scope) {
  const given = hasDefault && scope.random.chance(0.5) ? parameters.slice(0, -1) : parameters;
  return `${name}(${given.map(({ type }) => expression(type, scope.nested())).join(', ')})`;
}
