// Fills the holes of a template. With a type of types.js, such as `num`:
//   #num   any expression      ~num   a literal      &num   a variable or field      @num   one that can be assigned
//   #num<x:num>                the same, as the body of a function with these parameters
//   #body<x:num>:str           a function's block, with its parameters and result
//   #block #loop #case #try    statements, which can see the variables listed in <>; `!` marks one as read-only
//   #call                      a call of a declared function
// `$1` is a new name, `$L` a new label of a loop, and `$B` of a block. `$S` is a name that is already in use.
import { ANY_TYPE, EXPRESSIONS } from './expressions.js';
import { COMPOUND, SIMPLE, THROWS } from './statements.js';
import { TYPES } from './types.js';

const KINDS = [...Object.keys(TYPES), 'body', 'block', 'loop', 'case', 'try', 'call'].join('|');
const HOLE = new RegExp(`([#~&@])(${KINDS})\\b(?:<([^<>]*)>)?(?::(\\w+))?`, 'g');
const NEEDS_NO_PARENTHESES = /^([a-z_$][\w$.#]*|"[^"]*")$/i;

/** Thrown when the scope has nothing for a hole, so that another template gets its turn. */
const NO_FIT = Symbol('no fit');

export class Writer {
  #names = 0;
  #enabled = new Map();

  /** `types` are those that the program may use. `density` is the share of all templates that it may use. */
  constructor(random, types, density) {
    Object.assign(this, { random, types, density, exotic: random.pick([0, 0.1, 0.3, 0.6]) });
  }

  newName(prefix = 'v') {
    return `${prefix}${++this.#names}`;
  }

  fill(template, scope) {
    return template.replace(HOLE, (_, sign, kind, list, result) => {
      const variables = parseVariables(list);
      if (kind === 'body') return this.body(scope, variables, result);
      if (kind === 'call') return this.#call(scope, 1) ?? noFit();
      if (!TYPES[kind]) return this.#block(kind, scope.with(variables));
      const inner = list === undefined ? scope : scope.inFunction(variables);
      if (sign === '&' || sign === '@') return this.#reference(kind, inner, sign === '@') ?? noFit();
      return parenthesized(sign === '~' ? this.literal(kind, scope) : this.expression(kind, inner.nested()));
    });
  }

  literal(type, scope) {
    const { literals, exotic } = TYPES[type];
    return this.fill(this.random.pick(exotic && this.random.chance(this.exotic) ? exotic : literals), scope);
  }

  expression(type, scope) {
    const { random } = this;
    if (scope.room > 0 && random.chance(0.7)) {
      const call = random.chance(0.25) && this.#call(scope, scope.room, type);
      if (call) return call;
      const general = () => ANY_TYPE.map((row) => row.replace(/(?<=[#@])T/g, type).replace('TYPE', TYPES[type].text));
      const made = this.#first(random.chance(0.15) ? general() : EXPRESSIONS[type], (row) => this.fill(row, scope));
      if (made) return made;
    }
    const reference = random.chance(0.75) && this.#reference(type, scope, false);
    if (reference) return reference;
    // A literal condition would leave a branch dead on every turn.
    const counter = type === 'bool' && random.chance(0.8) && this.#reference('num', scope, false);
    return counter ? `${counter} ${random.pick(['> 0', '< 2', '% 2 === 0'])}` : this.literal(type, scope);
  }

  /** Adds what the statement declares to `scope`. */
  statement(scope) {
    const { random } = this;
    const roll = random.next();
    const here = scope.withRoom(random.pick([1, 1, 2, 2, 3]) - (scope.depth > 1 ? 1 : 0));
    if (roll < 0.16) return this.declaration(random.pick(this.types), scope);
    if (roll < 0.3) return this.print(here);
    if (roll < 0.45 && scope.depth > 0) {
      const jump = this.#jump(here);
      if (jump) return random.chance(0.9) ? `if (${this.expression('bool', here.withRoom(1))}) ${jump}` : jump;
    }
    const rows = roll > 0.72 && scope.depth < 3 && random.chance(1 - scope.depth * 0.3) ? COMPOUND : SIMPLE;
    return this.#first(rows, (row) => this.#statementFrom(row, here, scope)) ?? this.print(here);
  }

  declaration(type, scope) {
    const { random } = this;
    const value = this.expression(type, scope.withRoom(random.below(3)));
    const name = this.newName();
    const keyword = random.pick(['const', 'const', 'let', 'let', 'let', 'let', 'var']);
    // Without an annotation, a constant would have a literal type, and comparing it could be a type error.
    const isInferred = random.chance(0.5) && !TYPES[type].text.includes('|') && !TYPES[type].holdsCode;
    const annotation = isInferred && keyword !== 'const' ? '' : `: ${TYPES[type].text}`;
    scope.declare([{ name, type, isFixed: keyword === 'const' }]);
    return `${keyword} ${name}${annotation} = ${value};`;
  }

  /** A function can call only those declared before it, or itself with a count that runs down. */
  functionDeclaration(scope) {
    const { random } = this;
    const name = this.newName('f');
    const result = random.pick([...this.types, 'void']);
    const parameters = Array.from({ length: random.below(3) }, () => ({
      name: this.newName('p'),
      type: random.pick(this.types),
    }));
    const list = parameters.map((parameter) => `${parameter.name}: ${TYPES[parameter.type].text}`);
    const hasDefault = list.length > 0 && random.chance(0.2);
    if (hasDefault) {
      const before = scope.inFunction(parameters.slice(0, -1)).withRoom(1);
      list.push(`${list.pop()} = ${this.expression(parameters.at(-1).type, before)}`);
    }
    let body = this.body(scope, parameters, result);
    if (random.chance(0.15)) {
      list.push('depth = 2');
      body = `{ if (depth > 0) ${name}(${[...parameters.map((each) => each.name), 'depth - 1']});${body.slice(1)}`;
    }
    const signature = `(${list.join(', ')}): ${TYPES[result]?.text ?? 'void'}`;
    scope.functions.push({ name, parameters, result, hasDefault });
    return random.chance(0.7) ? `function ${name}${signature} ${body}` : `const ${name} = ${signature} => ${body};`;
  }

  body(outer, parameters, result) {
    const scope = outer.inFunction(parameters, result);
    const statements = this.#statements(scope, scope.depth > 2 ? 0 : this.random.between(1, 3));
    if (result !== 'void')
      statements.push(`return ${this.expression(result, scope.withRoom(scope.depth > 2 ? 0 : 2))};`);
    return `{\n${statements.join('\n')}\n}`;
  }

  /** A statement that calls `callee`, and keeps the result. */
  callOf(callee, scope) {
    const call = this.#call(scope.copy({ functions: [callee] }), 1);
    if (callee.result === 'void') return `${call};`;
    const name = this.newName();
    scope.declare([{ name, type: callee.result, isFixed: true }]);
    return `const ${name} = ${call};`;
  }

  print(scope) {
    const type = this.random.pick(this.types.filter((each) => !TYPES[each].holdsCode && each !== 'box'));
    return `console.log("-", ${this.expression(type, scope)});`;
  }

  #statements(scope, count) {
    return Array.from({ length: count }, () => this.statement(scope));
  }

  #block(kind, scope) {
    if (kind === 'loop') Object.assign(scope, { canBreak: true, canContinue: true });
    if (kind === 'case') scope.canBreak = true;
    if (kind === 'try') scope.canThrow = true;
    return `\n${this.#statements(scope, kind === 'case' ? 1 : this.random.between(1, 2)).join('\n')}\n`;
  }

  #statementFrom(row, here, scope) {
    const names = { $S: this.random.pick(scope.variables.filter(({ name }) => !name.includes('.')))?.name };
    const named = row.replace(/\$[\dLBS]/g, (key) => (names[key] ??= this.newName(/\d/.test(key) ? 'v' : 'label')));
    const [template, declared] = named.split(' ==> ');
    const jumps = [...here.jumps];
    if (names.$L) jumps.push(`break ${names.$L};`, `continue ${names.$L};`);
    if (names.$B) jumps.push(`break ${names.$B};`);
    const text = this.fill(template, here.copy({ jumps }));
    scope.declare(parseVariables(declared));
    return text;
  }

  #jump(scope) {
    const { result, canBreak, canContinue, canThrow, jumps } = scope;
    const choices = [
      ...jumps,
      canBreak && 'break;',
      canContinue && 'continue;',
      result && (result === 'void' ? 'return;' : `return #${result};`),
      (canThrow || (result && this.random.chance(0.1))) && this.random.pick(THROWS),
    ].filter(Boolean);
    return choices.length > 0 ? this.fill(this.random.pick(choices), scope) : undefined;
  }

  #call(scope, room, type) {
    const callee = this.random.pick(scope.functions.filter(({ result }) => !type || result === type));
    if (!callee) return undefined;
    const given = callee.hasDefault && this.random.chance(0.5) ? callee.parameters.slice(0, -1) : callee.parameters;
    return `${callee.name}(${given.map((each) => this.expression(each.type, scope.withRoom(room - 1))).join(', ')})`;
  }

  #reference(type, scope, isAssigned) {
    const choices = scope.variables.flatMap(({ name, type: held, isFixed }) => {
      if (held === type) return isAssigned && isFixed ? [] : [name];
      const fields = Object.entries(TYPES[held].fields ?? {});
      return fields.filter(([, fieldType]) => fieldType === type).map(([field]) => `${name}.${field}`);
    });
    // The newest names are the parameters and loop variables, which would otherwise go unused.
    return this.random.pick(this.random.chance(0.4) ? choices.slice(-2) : choices);
  }

  #first(rows, make) {
    const usable = rows.filter((row) => this.#isEnabled(row));
    for (let tries = 0; tries < 6 && usable.length > 0; tries++) {
      try {
        return make(this.random.pick(usable));
      } catch (error) {
        if (error !== NO_FIT) throw error;
      }
    }
    return undefined;
  }

  #isEnabled(row) {
    if (!this.#enabled.has(row)) this.#enabled.set(row, this.random.chance(this.density));
    return this.#enabled.get(row) && typesIn(row).every((type) => this.types.includes(type));
  }
}

const typesOfRows = new Map();

function typesIn(row) {
  if (!typesOfRows.has(row)) {
    const kinds = [...row.matchAll(HOLE)].map((match) => match[2]);
    typesOfRows.set(
      row,
      kinds.filter((kind) => TYPES[kind]),
    );
  }
  return typesOfRows.get(row);
}

function parseVariables(list) {
  return (list ? list.split(',') : []).map((entry) => {
    const [name, type] = entry.split(':');
    return { name, type: type.replace('!', ''), isFixed: type.endsWith('!') };
  });
}

function parenthesized(text) {
  return NEEDS_NO_PARENTHESES.test(text) ? text : `(${text})`;
}

function noFit() {
  throw NO_FIT;
}
