// Writes a whole program: strict TypeScript that is deterministic, ends, and prints all its variables when it does.
// Start here. grammar.js lists what programs are made of, and holes.js explains the templates.
import { sourceOf } from '../program-files.js';
import { Choices } from './choices.js';
import { CLASSES } from './core/statements.js';
import { callStatement, functionDeclaration } from './functions.js';
import { FEATURES } from './grammar.js';
import { fill } from './holes.js';
import { filesOfModules, Module } from './modules.js';
import { declaration, printing, statementOf, statements } from './statements.js';

const REPORT = 'console.log("thrown", reason(thrown));';

/** The `source`, and the compiler's `options` for it. `allowed` names the features that it may use. */
export function generateProgram(random, allowed = Object.keys(FEATURES)) {
  const choices = new Choices(random, allowed);
  const names = choices.has('modules') ? ['m1', 'm2', 'm3'].slice(0, random.between(1, 3)) : [];
  const modules = [];
  for (const name of [...names, 'main']) {
    const module = new Module(name, choices, modules);
    if (modules.length === 0) writeClasses(module);
    if (name === 'main') writeMain(module, modules);
    else writeLibrary(module);
    modules.push(module);
  }
  const options = names.length > 0 && random.chance(0.3) ? { single: true } : undefined;
  return { source: sourceOf(filesOfModules(modules)), options };
}

/** The methods are written before any code can hold a Box, so no method can reach itself. */
function writeClasses({ scope, lines }) {
  const { choices } = scope;
  const { types } = choices;
  if (!types.includes('box')) return;
  choices.types = types.filter((type) => type !== 'box');
  lines.push(declaration('num', scope), fill(CLASSES, scope));
  choices.types = types;
}

function writeLibrary(module) {
  const { scope } = module;
  const { random, choices } = scope;
  for (let count = random.between(1, 3); count > 0; count--) module.exportVariable(random.pick(choices.types));
  for (let count = random.below(3); count > 0; count--) module.exportFunction();
  module.closeCycle();
  module.lines.push(`console.log("loading ${module.name}");`, ...statements(scope, random.below(3)));
}

function writeMain(module, earlier) {
  const { scope, lines } = module;
  const { random, choices } = scope;
  // What the entry file exports is open to PHP callers, so less can be proven of it.
  if (random.chance(earlier.length > 0 ? 0.5 : 0.1)) {
    module.exportVariable(random.pick(choices.types));
    module.exportFunction();
    module.closeCycle();
  } else lines.push(declaration('num', scope));

  scope.canAwait = choices.has('async') && random.chance(0.85);
  const declarations = [...choices.themed, 'num', 'str'].map((type) => declaration(type, scope));
  for (let count = random.below(3); count > 0; count--) declarations.push(functionDeclaration(scope));
  const steps = [...stepsIn(scope), ...printsOf(scope)];

  const texts = [...earlier.flatMap((library) => library.lines), ...lines, ...declarations, ...steps];
  const mayThrow = choices.features.some((feature) => feature.mayThrow) && random.chance(0.6);
  const isGuarded = mayThrow || texts.some((text) => text.includes('throw '));
  const guarded = (inner) => (isGuarded ? ['try {', ...inner, `} catch (thrown) { ${REPORT} }`] : inner);
  // Module variables, locals and the variables of a block are each stored differently.
  if (random.chance(0.55)) lines.push(...declarations, ...guarded(steps));
  else if (!scope.canAwait)
    lines.push('function main(): void {', ...declarations, ...steps, '}', ...guarded(['main();']));
  else
    lines.push(
      'async function main(): Promise<void> {',
      ...declarations,
      ...steps,
      '}',
      `main().catch((thrown) => { ${REPORT} });`,
    );
}

function stepsIn(scope) {
  const { random, choices } = scope;
  const steps = statements(scope, random.below(3));
  for (const callee of scope.functions.slice(-4)) steps.push(callStatement(callee, scope));
  for (const feature of choices.features) steps.push(statementOf(feature, scope) ?? '');
  return [...steps, ...statements(scope, random.between(1, random.pick([1, 3, 5, 5, 12])))];
}

function printsOf({ variables, random, choices }) {
  const prints = variables.map(({ name, type }) => printing(name, name, type, random));
  if (!choices.has('async')) return prints;
  const later = ['setTimeout(() => setTimeout(() => {', ...prints, '}, 0), 0);'];
  return random.chance(0.5) ? later : [...prints, ...later];
}
