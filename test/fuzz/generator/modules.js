// The files of a program, with their imports and exports. Each module imports the one before it first, so they load in
// the order in which they are written. That makes a cycle legal: a module imports a later one only for a function
// that nothing calls until both have loaded.
import { functionDeclaration } from './functions.js';
import { PRELUDE, TYPES } from './grammar.js';
import { Scope } from './scope.js';
import { declaration } from './statements.js';

/** Ways to import: what an export is called here, and the clause that brings these `names` in. */
const STYLES = {
  named: { local: (name) => name, clause: (names) => `{ ${names.join(', ')} }` },
  renamed: {
    local: (name) => `${name}b`,
    clause: (names) => `{ ${names.map((name) => `${name} as ${name}b`).join(', ')} }`,
  },
  namespace: { local: (name, from) => `${from}.${name}`, clause: (_, from) => `* as ${from}` },
};

/** The texts of a file that only passes on the exports of another. */
const BARRELS = [
  (from) => `export * from "./${from}.ts";`,
  (from, names) => `export { ${names} } from "./${from}.ts";`,
  (from, names) => `import { ${names} } from "./${from}.ts";\nexport { ${names} };`,
];

export class Module {
  lines = [];
  imports = [];
  exports = { variables: [], functions: [] };

  constructor(name, choices, earlier) {
    const { random } = choices;
    Object.assign(this, { name, scope: new Scope(choices) });
    this.barrel = name !== 'main' && random.chance(0.3) ? random.pick(BARRELS) : undefined;
    for (const [index, library] of earlier.toReversed().entries()) {
      if (index === 0 || random.chance(0.6)) this.#import(library, this.scope, library.barrel && random.chance(0.7));
    }
  }

  get exportedNames() {
    return [...this.exports.variables, ...this.exports.functions].map(({ name }) => name);
  }

  exportVariable(type) {
    const { scope } = this;
    const text = declaration(type, scope);
    const variable = scope.variables.at(-1);
    this.#export(text, variable, this.exports.variables);
    if (variable.isFixed || TYPES[type].holdsCode) return;
    // Only its own module can assign a variable, and every importer must see the change.
    const setter = { name: scope.choices.newName('f'), parameters: [{ type }], result: 'void' };
    scope.functions = [...scope.functions, setter];
    const assigning = `function ${setter.name}(next: ${TYPES[type].text}): void { ${variable.name} = next; }`;
    this.#export(assigning, setter, this.exports.functions);
  }

  exportFunction(scope = this.scope) {
    const text = functionDeclaration(scope);
    this.#export(text, scope.functions.at(-1), this.exports.functions);
  }

  /** May give a module that this one imports a function that uses this one's exports. */
  closeCycle() {
    if (this.imports.length === 0 || this.scope.random.chance(0.5)) return;
    const { library, local } = this.scope.random.pick(this.imports);
    const scope = library.scope.copy();
    library.#import(this, scope, false);
    library.exportFunction(scope);
    const added = library.exports.functions.at(-1);
    this.scope.functions = [...this.scope.functions, { ...added, name: local(added.name) }];
  }

  #export(text, declared, list) {
    list.push(declared);
    this.lines.push(this.scope.random.chance(0.75) ? `export ${text}` : `${text}\nexport { ${declared.name} };`);
  }

  #import(library, scope, isThroughBarrel) {
    const style = STYLES[scope.random.pick(['named', 'named', 'renamed', 'namespace'])];
    const from = isThroughBarrel ? `${library.name}all` : library.name;
    const alias = `${from}s`;
    const local = (name) => style.local(name, alias);
    const { variables, functions } = library.exports;
    scope.declare(variables.map((variable) => ({ ...variable, name: local(variable.name), isFixed: true })));
    scope.functions = [...scope.functions, ...functions.map((each) => ({ ...each, name: local(each.name) }))];
    this.imports.push({ library, from, local, clause: (names) => style.clause(names, alias) });
  }
}

/** The first module also declares, for all, the classes and what they use of the prelude. */
export function filesOfModules(modules) {
  const [first] = modules;
  const prelude = preludeFor(modules.flatMap(({ lines }) => lines).join('\n'));
  const exported = (text) => (modules.length > 1 ? text.replace(/^(?=\w)/, 'export ') : text);
  return modules.flatMap((module) => {
    let text = module.lines.join('\n');
    const shared = [...prelude, 'Box', 'Crate'].filter((name) => module !== first && mentions(text, name));
    if (module === first) {
      text = text.replace(/^class (Box|Crate)\b/gm, exported);
      text = [...prelude.map((name) => exported(PRELUDE[name])), text].join('\n');
    }
    const imports = module.imports.map((each) => importLine(each, text));
    if (shared.length > 0) imports.push(`import { ${shared.join(', ')} } from "./${first.name}.ts";`);
    return [
      { name: `${module.name}.ts`, text: [...imports, text, 'export {};\n'].join('\n') },
      ...barrelOf(module, modules),
    ];
  });
}

function barrelOf({ name, barrel, exportedNames }, modules) {
  if (!modules.some(({ imports }) => imports.some(({ from }) => from === `${name}all`))) return [];
  return [{ name: `${name}all.ts`, text: `${barrel(name, exportedNames.join(', '))}\nexport {};\n` }];
}

/** TypeScript drops an import whose names are not used, and with it the place of that module in the order. */
function importLine({ library, from, local, clause }, text) {
  const used = library.exportedNames.filter((name) => mentions(text, local(name)));
  return used.length > 0 ? `import ${clause(used)} from "./${from}.ts";` : `import "./${from}.ts";`;
}

function preludeFor(text) {
  return Object.keys(PRELUDE).filter((name) => mentions(text, name));
}

function mentions(text, name) {
  return new RegExp(`(?<!\\w|\\w\\.)${name}\\b`).test(text);
}
