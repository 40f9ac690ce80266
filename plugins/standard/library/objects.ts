// `Object`, and the methods that every function and object has.
import { Trait, child, inner, isMember, listOf, php, runtimeCall, symbolKeyOf } from 'tusk-php/plugin';
import { byReference, isPure, isUnused, makesClosure } from '../../shared/code/expressions.ts';
import { meaningOfNull } from '../values/nullish.ts';
import type { Rows, Use } from './use.ts';
import { refusalOf } from './catalogue.ts';
import { isRecord, keyLiteral } from '../../shared/code/operands.ts';

const isPlainRecord = (use: Use) =>
  use.count === 1 &&
  !use.value(0).mayBeNull &&
  isRecord(use.value(0)) &&
  !use.value(0).sites.some(({ hasEscaped }) => hasEscaped);

/** The function takes no notice of the `this` that it is given, or gets the one that it has anyway. */
function ignoresThis(use: Use): boolean {
  if (use.paths[0]?.node.type === 'SpreadElement') return false;
  const { sites, bits } = use.state.facts.valueOf(use.object!.node);
  const isIndifferent = sites.every(({ node }) =>
    node.type.startsWith('Class')
      ? !use.state.analysis.flow.callGraph.callables.get(node)?.isRebound
      : !use.state.plan.functions.takesThis(node),
  );
  return !(bits & Trait.UNKNOWN_FUNCTION) && isIndifferent && (use.count === 0 || isPure(use.code(0)));
}

/** `a.m.bind(a)` is what `a.m` becomes anyway. */
function bindsToOwner(use: Use): boolean {
  const method = inner(use.object!);
  return (
    isMember(method.node) &&
    use.count === 1 &&
    use.state.facts.isSame(child(method, 'object').node, use.node(0)) &&
    makesClosure(use.receiver.code)
  );
}

function warnIfBorrowed({ state, object, paths, path }: Use): boolean {
  const { facts } = state;
  const owners = facts
    .valueOf(object!.node)
    .sites.flatMap(({ node }) =>
      node.type === 'ClassMethod' && !node.static && facts.scopes.routines.get(node)!.thisUses.length > 0
        ? [facts.classes.around(node)!]
        : [],
    );
  const isBorrowed =
    owners.length > 0 &&
    paths.length > 0 &&
    facts.valueOf(paths[0].node).sites.some((site) => !owners.some((owner) => site.info?.root === owner.root)) &&
    !facts.valueOf(paths[0].node).has(Trait.UNKNOWN_OBJECT);
  if (isBorrowed)
    state.warn(path, 'A PHP method runs only on an instance of its class, so this throws.', {
      code: 'DIFFERENCE',
      hint: 'Make it a function that takes the object.',
    });
  return isBorrowed;
}

export const functionMethods: Rows = {
  call: (use) => !warnIfBorrowed(use) && ignoresThis(use) && php.invoke(use.receiver.code, ...use.args.slice(1)),
  apply: (use) =>
    !warnIfBorrowed(use) &&
    use.count === 2 &&
    use.value(1).is('array') &&
    ignoresThis(use) &&
    php.invoke(use.receiver.code, php.spread(listOf(use.arg(1)))),
  bind: (use) => !warnIfBorrowed(use) && bindsToOwner(use) && use.receiver.code,
};

/** The runtime makes each group a PHP list, unless it is told how to make a shared one. */
const groupingWith = (className: string) => (use: Use) => {
  const group = php.variable('group');
  const shared = use.state.operations.newArray(group, use.path.node, 'group');
  if (shared === group) return false;
  const wrap = php.arrowFunction({ params: [php.parameter('group', { type: 'array' })], body: shared });
  return runtimeCall(className, 'groupBy', ...use.args, php.namedArgument('wrap', wrap));
};

export const objectFunctions: Rows = {
  'Object.groupBy': groupingWith('Obj'),
  'Map.groupBy': groupingWith('Map'),
  'Object.keys': (use) => isPlainRecord(use) && php.call('array_keys', php.call('get_object_vars', use.code(0))),
  'Object.values': (use) => isPlainRecord(use) && php.call('array_values', php.call('get_object_vars', use.code(0))),
  'Object.assign'(use) {
    const isReplaced =
      use.count > 0 &&
      isUnused(use.state) &&
      use.value(0).mayBe('function') &&
      byReference(use.code(0)).kind !== 'call';
    return isReplaced && php.assign(use.code(0), runtimeCall('Obj', 'assign', ...use.args));
  },
  'Object.prototype.hasOwnProperty.call': (use) => runtimeCall('Obj', 'hasOwn', ...use.args),
  'Object.prototype.toString.call'(use) {
    const isNull =
      use.count === 1 && use.value(0).mayBeNull && meaningOfNull(use.value(0), use.node(0), use.state) === 'null';
    const tag = runtimeCall('Obj', 'tag', ...use.args);
    return isNull ? php.call('str_replace', php.string('Undefined'), php.string('Null'), tag) : tag;
  },
  'Object.create'(use) {
    const prototype = use.count > 0 ? use.value(0) : undefined;
    const isPlain =
      !!prototype?.is('object') &&
      !prototype.has(Trait.UNKNOWN_OBJECT) &&
      prototype.sites.every(({ node }) => node.type === 'ObjectExpression');
    return (
      isPlain &&
      use.state.error(use.path, 'A PHP object cannot inherit from another object.', {
        code: 'BUILTIN',
        hint: 'Copy its properties with `{ ...base }`, or use a class.',
      })
    );
  },
  // Programs do this after `super()` to repair what old compilers broke. A PHP object has its class from the start.
  'Object.setPrototypeOf'(use) {
    const [self, prototype] = use.paths.map((path) => inner(path).node);
    if (self?.type === 'ThisExpression' && use.state.facts.classes.around(self)?.node.superClass) return use.code(0);
    return prototype?.type !== 'NullLiteral' && use.state.error(use.path, ...refusalOf(use.key));
  },
  Object: (use) =>
    use.count === 0
      ? php.newObject('\\stdClass')
      : use.count === 1 && php.bin('??', use.code(0), php.newObject('\\stdClass')),
  'new Object': (use) => use.count === 0 && php.newObject('\\stdClass'),
  Symbol(use) {
    const key = symbolKeyOf(use.path.node, use.state.facts.scopes);
    return php.newObject(
      use.state.runtimeClass('Symbol'),
      ...use.args,
      ...(key && !Number.isNaN(use.count) ? [php.namedArgument('key', keyLiteral(key))] : []),
    );
  },
  RegExp: (use) => php.newObject(use.state.runtimeClass('RegExp'), ...use.args),
  Date: (use) => php.methodCall(php.newObject(use.state.runtimeClass('Date')), 'toString'),
  'performance.now': () => php.bin('/', php.call('hrtime', php.boolean(true)), php.float(1e6)),
};
