// `Object`, symbols and errors, where their rows do not say it all.
import { ERRORS, Trait, php, symbolKeyOf, unwrap } from 'tusk-php/plugin';
import type { Form, Forms } from '../../shared/code/builtins.ts';
import { byReference, isUnused } from '../../shared/code/expressions.ts';
import { keyLiteral } from '../../shared/code/operands.ts';
import { refusalOf } from './refusals.ts';
import { callRuntime, construct } from './runtime-calls.ts';

/** The runtime makes each group, or the results of some promises, a PHP list, unless it is told how to make a shared one. */
const withLists =
  (role: string): Form =>
  (use, state) => {
    const list = php.variable('list');
    const shared = state.operations.newArray(list, use.path.node, role);
    const wrap = php.arrowFunction({ params: [php.parameter('list', { type: 'array' })], body: shared });
    return shared !== list && callRuntime(use, state, php.namedArgument('wrap', wrap));
  };

/** A closure has no properties, so the runtime gives a function object in its place. */
const assign: Form = (use, state) =>
  use.count > 0 &&
  isUnused(state) &&
  use.value(0).mayBe('function') &&
  byReference(use.code(0)).kind !== 'call' &&
  php.assign(use.code(0), callRuntime(use, state)!);

const create: Form = (use, state) => {
  const prototype = use.count > 0 ? use.value(0) : undefined;
  const isPlain =
    !!prototype?.is('object') &&
    !prototype.has(Trait.UNKNOWN_OBJECT) &&
    prototype.sites.every(({ node }) => node.type === 'ObjectExpression');
  return (
    isPlain &&
    state.error(use.path, 'A PHP object cannot inherit from another object.', {
      code: 'BUILTIN',
      hint: 'Copy its properties with `{ ...base }`, or use a class.',
    })
  );
};

/** Programs do this after `super()` to repair what old compilers broke. A PHP object has its class from the start. */
const setPrototypeOf: Form = (use, state) => {
  const [self, prototype] = use.paths.map(({ node }) => unwrap(node));
  if (self?.type === 'ThisExpression' && state.facts.classes.around(self)?.node.superClass) return use.code(0);
  return prototype?.type !== 'NullLiteral' && state.error(use.path, ...refusalOf(use.builtin.name));
};

const makeSymbol: Form = (use, state) => {
  const key = Number.isNaN(use.count) ? undefined : symbolKeyOf(use.path.node, state.facts.scopes);
  return construct('Symbol', use, state, ...(key ? [php.namedArgument('key', keyLiteral(key))] : []));
};

/** These classes do the same with and without `new`. */
const withoutNew: Form = (use, state) => construct(use.key, use, state);

export const objectForms: Forms = {
  'Object.groupBy': withLists('group'),
  'Map.groupBy': withLists('group'),
  'Promise.all': withLists('inner'),
  'Promise.allSettled': withLists('inner'),
  'Object.assign': assign,
  'Object.create': create,
  'Object.setPrototypeOf': setPrototypeOf,
  Symbol: makeSymbol,
  ...Object.fromEntries([...ERRORS, 'AggregateError', 'RegExp'].map((name) => [name, withoutNew])),
};
