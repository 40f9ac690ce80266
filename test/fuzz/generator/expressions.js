// Writes an expression of a given type: from a row while there is room to nest, and else a variable or a literal.
import { ANY_TYPE } from './core/expressions.js';
import { call } from './functions.js';
import { TYPES } from './grammar.js';
import { fill } from './holes.js';

export function expression(type, scope) {
  const { random } = scope;
  const made = scope.room > 0 && random.chance(0.7) && compound(type, scope);
  if (made) return made;
  const named = random.chance(0.75) && reference(type, scope);
  if (named) return named;
  // A literal condition would leave a branch dead on every turn.
  const counter = type === 'bool' && random.chance(0.8) && reference('num', scope);
  return counter ? `${counter} ${random.pick(['> 0', '< 2', '% 2 === 0'])}` : literal(type, scope);
}

function compound(type, scope) {
  const { random, choices } = scope;
  const called = random.chance(0.25) && call(scope, type);
  if (called) return called;
  const write = (template) => fill(template, scope);
  if (random.chance(0.85)) return choices.fromGrammar(({ expressions }) => expressions?.[type], scope, write);
  const rows = ANY_TYPE.map((row) => row.replace(/(?<=[#@])T/g, type).replace('TYPE', TYPES[type].text));
  return choices.fromRows(rows, scope, write);
}

export function literal(type, scope) {
  const { literals, exotic } = TYPES[type];
  return fill(scope.random.pick(exotic && scope.random.chance(scope.choices.exotic) ? exotic : literals), scope);
}

/** A variable or a field of one. Undefined if none has the type. */
export function reference(type, { variables, random }, isAssigned = false) {
  const names = variables.flatMap(({ name, type: held, isFixed }) => {
    if (held === type) return isAssigned && isFixed ? [] : [name];
    const fields = Object.entries(TYPES[held].fields ?? {});
    return fields.filter(([, fieldType]) => fieldType === type).map(([field]) => `${name}.${field}`);
  });
  // The newest names are the parameters and loop variables, which would otherwise go unused.
  return random.pick(random.chance(0.4) ? names.slice(-2) : names);
}
