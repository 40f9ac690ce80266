import { Scope } from './scope.js';
import { CLASSES } from './statements.js';
import { Writer } from './templates.js';
import { PRELUDE, THEMES, TYPES } from './types.js';

const REPORT_THROWN = 'catch (thrown) { console.log("thrown", thrown instanceof Error ? thrown.message : thrown); }';

/** A deterministic program that ends, and prints all its variables when it does. */
export function generateProgram(random) {
  const themed = Array.from({ length: random.between(1, 3) }, () => random.pick(THEMES)).flat();
  const hasClasses = themed.includes('box');
  const types = ['num', 'num', 'str', 'bool', ...themed];
  const writer = new Writer(
    random,
    types.filter((type) => type !== 'box'),
    random.pick([0.3, 0.6, 1]),
  );
  const scope = new Scope();

  // The methods are written before any code can hold a Box, so no method can reach itself.
  const outer = [writer.declaration('num', scope)];
  if (hasClasses) outer.push(writer.fill(CLASSES, scope));
  writer.types = types;

  const lines = [...themed, 'num', 'str'].map((type) => writer.declaration(type, scope));
  lines.push(writer.declaration(random.pick(types), scope));
  for (let count = random.below(3); count > 0; count--) lines.push(writer.functionDeclaration(scope));
  const steps = [];
  const addSteps = (count) => steps.push(...Array.from({ length: count }, () => writer.statement(scope)));
  addSteps(random.between(1, 3));
  for (const callee of scope.functions) steps.push(writer.callOf(callee, scope));
  addSteps(random.between(2, random.chance(0.2) ? 12 : 5));
  steps.push(...scope.variables.map(printed));
  const canThrow = [...outer, ...lines, ...steps].some((line) => line.includes('throw '));
  lines.push(...steps);

  // Module variables, locals and the variables of a block are each stored differently.
  const inner = random.chance(0.4) ? ['function main(): void {', ...lines, '}', 'main();'] : lines;
  const guarded = canThrow ? guard(inner, inner === lines) : inner;
  const text = [...outer, ...guarded].join('\n');
  const prelude = Object.keys(PRELUDE).filter((name) => new RegExp(`\\b${name}\\b`).test(text));
  return `${[...prelude.map((name) => PRELUDE[name]), text, 'export {};'].join('\n')}\n`;
}

function guard(lines, isBare) {
  const kept = isBare ? 0 : lines.length - 1;
  return [...lines.slice(0, kept), 'try {', ...lines.slice(kept), `} ${REPORT_THROWN}`];
}

function printed({ name, type }) {
  const calls = { thunk: '$()', source: '$()', unary: '$(1)', sink: '$([1])', thunks: '$.map((f) => f())' };
  const shown = TYPES[type].holdsCode ? calls[type] : type === 'box' ? '$.count, $.size, $.name, $.data' : '$';
  return `console.log("${name}", ${shown.replaceAll('$', name)});`;
}
