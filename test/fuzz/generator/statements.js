// Writes statements. Each function here adds what its statement declares to the scope.
import { THROWS } from './core/statements.js';
import { expression } from './expressions.js';
import { TYPES } from './grammar.js';
import { fill, NO_FIT, parseVariables } from './holes.js';

const DEEPEST = 3;

export function statement(scope) {
  const { random, choices, depth } = scope;
  const roll = random.next();
  const here = scope.withRoom(random.pick([1, 1, 2, 2, 3]) - (depth > 1 ? 1 : 0));
  if (roll < 0.16) return declaration(random.pick(choices.types), scope);
  if (roll < 0.3) return print(here);
  const jump = roll < 0.45 && depth > 0 && conditionalJump(here);
  if (jump) return jump;
  const table = roll > 0.72 && depth < DEEPEST && random.chance(1 - depth * 0.3) ? 'compound' : 'simple';
  const write = (row) => statementFrom(row, here, scope);
  return choices.fromGrammar((grammar) => grammar[table], here, write) ?? print(here);
}

/** A statement that shows what `feature` is for. Undefined if none fits here. */
export function statementOf({ simple = [], compound = [] }, scope) {
  return scope.choices.fromRows([simple, compound], scope, (row) => statementFrom(row, scope.withRoom(2), scope));
}

export function statements(scope, count) {
  return Array.from({ length: count }, () => statement(scope));
}

export function block(scope, most) {
  return `\n${statements(scope, scope.random.between(1, most)).join('\n')}\n`;
}

export function declaration(type, scope) {
  const { random } = scope;
  const { text, holdsCode } = TYPES[type];
  const value = expression(type, scope.withRoom(random.below(3)));
  const name = scope.choices.newName();
  const keyword = random.pick(['const', 'const', 'let', 'let', 'let', 'let', 'var']);
  // Without an annotation, a constant would have a literal type, and comparing it could be a type error.
  const isInferred = random.chance(0.5) && keyword !== 'const' && !holdsCode && !/\||any|unknown/.test(text);
  scope.declare([{ name, type, isFixed: keyword === 'const' }]);
  return `${keyword} ${name}${isInferred ? '' : `: ${text}`} = ${value};`;
}

/** Prints `value`, which has the given type, after a label. */
export function printing(label, value, type, random) {
  const shown = random.pick(TYPES[type].shown ?? ['$']);
  return `console.log("${label}", ${shown.replaceAll('$', () => value)});`;
}

function print(scope) {
  const printable = scope.choices.types.filter((type) => !TYPES[type].shown || TYPES[type].shown.includes('$'));
  return `console.log("-", ${expression(scope.random.pick(printable), scope)});`;
}

/** After ` ==> ` a row lists the variables that it declares. */
function statementFrom(row, here, scope) {
  // A class that is made more than once can draw a warning, which would excuse any other fault of the program.
  if (scope.depth > 0 && /\bclass /.test(row) && scope.random.chance(0.9)) throw NO_FIT;
  const names = { $S: scope.random.pick(scope.variables.filter(({ name }) => /^\w+$/.test(name)))?.name };
  const nameFor = (key) => (names[key] ??= scope.choices.newName(/[LB]/.test(key) ? 'label' : 'v'));
  const [template, declared] = row.replace(/\$[\dLBS]/g, nameFor).split(' ==> ');
  const jumps = [...here.jumps];
  if (names.$L) jumps.push(`break ${names.$L};`, `continue ${names.$L};`);
  if (names.$B) jumps.push(`break ${names.$B};`);
  const text = fill(template, here.copy({ jumps }));
  scope.declare(parseVariables(declared));
  return text;
}

function conditionalJump(scope) {
  const { random, result, canBreak, canContinue, canThrow, jumps } = scope;
  const rows = [
    ...jumps,
    canBreak && 'break;',
    canContinue && 'continue;',
    result && (result === 'void' ? 'return;' : `return #${result};`),
    (canThrow || (result && random.chance(0.1))) && random.pick(THROWS),
  ].filter(Boolean);
  if (rows.length === 0) return undefined;
  const jump = fill(random.pick(rows), scope);
  return random.chance(0.9) ? `if (${expression('bool', scope.withRoom(1))}) ${jump}` : jump;
}
