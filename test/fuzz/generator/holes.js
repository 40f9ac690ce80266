// Fills the holes of a template. With a type of the grammar, such as `num`:
//   #num   any expression      ~num   a literal      &num   a variable or field      @num   one that can be assigned
//   #num<x:num>                the same, as the body of a function with these parameters
//   #body<x:num>:str           a function's block, with its parameters and result
//   #asyncBody #generatorBody #streamBody   the same, which can `await`, `yield` or both
//   #block #loop #case #try    statements, which can see the variables listed in <>
//   #call                      a call of a declared function
// After a variable's type, `!` marks it as read-only, and `?` as narrowed, which does not hold inside a function.
// In a statement `$1` is a new name, `$L` a new label of a loop, `$B` of a block, and `$S` a name that is in use.
import { expression, literal, reference } from './expressions.js';
import { body, call } from './functions.js';
import { TYPES } from './grammar.js';
import { block } from './statements.js';

const BODIES = {
  body: {},
  asyncBody: { canAwait: true },
  generatorBody: { canYield: true },
  streamBody: { canAwait: true, canYield: true },
};
const BLOCKS = {
  block: {},
  loop: { canBreak: true, canContinue: true },
  case: { canBreak: true },
  try: { canThrow: true },
};
const KINDS = [...Object.keys({ ...TYPES, ...BODIES, ...BLOCKS }), 'call'].join('|');
const HOLE = new RegExp(`([#~&@])(${KINDS})\\b(?:<([^<>]*)>)?(?::(\\w+))?`, 'g');
const NEEDS_NO_PARENTHESES = /^([a-z_$][\w$.#]*|"[^"]*")$/i;

/** Thrown when the scope has nothing for a hole, so that another template gets its turn. */
export const NO_FIT = Symbol('no fit');

export function fill(template, scope) {
  return template.replace(HOLE, (_, sign, kind, list, result) => {
    const variables = parseVariables(list);
    if (kind in BODIES) return body(scope.inFunction(variables, result).copy(BODIES[kind]));
    if (kind in BLOCKS) return block(scope.with(variables).copy(BLOCKS[kind]), kind === 'case' ? 1 : 2);
    if (kind === 'call') return call(scope.withRoom(1)) ?? noFit();
    if (sign === '~') return parenthesized(literal(kind, scope));
    const inner = list === undefined ? scope : scope.inFunction(variables);
    if (sign === '#') return parenthesized(expression(kind, inner.nested()));
    return reference(kind, inner, sign === '@') ?? noFit();
  });
}

/** `a:num,b:str!` */
export function parseVariables(list) {
  return (list ? list.split(',') : []).map((entry) => {
    const [, name, type, mark] = /^(.+):(\w+)([!?]?)$/.exec(entry);
    return { name, type, isFixed: mark !== '', isNarrowed: mark === '?' };
  });
}

const typesOfTemplates = new Map();

export function typesIn(template) {
  if (!typesOfTemplates.has(template)) {
    const kinds = [...template.matchAll(HOLE)].map((match) => match[2]);
    typesOfTemplates.set(
      template,
      kinds.filter((kind) => kind in TYPES),
    );
  }
  return typesOfTemplates.get(template);
}

function parenthesized(text) {
  return NEEDS_NO_PARENTHESES.test(text) ? text : `(${text})`;
}

function noFit() {
  throw NO_FIT;
}
