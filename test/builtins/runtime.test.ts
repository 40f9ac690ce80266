// The rows of the catalogue and the runtime agree: each method is there, takes what its row lets through, and gives
// what its row says.
import { BUILTINS } from '../../src/builtins/catalogue.ts';
import { parameterAt } from '../../src/builtins/row.ts';
import { runWithRuntime } from '../harness/php.ts';

const rows = [...BUILTINS.values()].filter(({ php }) => 'className' in php);

const REFLECT = `
  $describe = fn ($type) => $type === null ? ['mixed'] : explode('|', str_replace(['?', 'Tusk\\\\'], ['null|', ''], "$type"));
  $methods = array_map(function ($target) use ($describe) {
      $class = new \\ReflectionClass("Tusk\\\\{$target['className']}");
      if (!$class->hasMethod($target['method'])) {
          return $target['form'] === 'new' ? ['isStatic' => false, 'params' => [], 'result' => ['mixed']] : null;
      }
      $method = $class->getMethod($target['method']);
      return $method->isPublic() ? [
          'isStatic' => $method->isStatic(),
          'result' => $describe($method->getReturnType()),
          'params' => array_map(fn ($parameter) => [
              'types' => $describe($parameter->getType()),
              'isRequired' => !$parameter->isOptional(),
              'isRest' => $parameter->isVariadic(),
              'isReference' => $parameter->isPassedByReference(),
          ], $method->getParameters()),
      ] : null;
  }, json_decode(file_get_contents(__DIR__ . '/targets.json'), true));
  $byKey = (new \\ReflectionClassConstant(Inherited::class, 'METHODS'))->getValue();
  echo json_encode(['methods' => $methods, 'byKey' => $byKey]);`;

const { methods, byKey } = JSON.parse(
  runWithRuntime(REFLECT, undefined, { 'targets.json': JSON.stringify(rows.map(({ php }) => php)) }),
);
const pairs = rows.map((row, index) => ({ row, method: methods[index] })).filter(({ method }) => method);
const takesReceiver = ({ receiver, php }) => !!receiver && php.form === 'static';
const faultsOf = (find) =>
  pairs.flatMap(({ row, method }) => [find(row, method) || []].flat().map((fault) => `${row.name}: ${fault}`));

/** The PHP types that the compiler may pass for each kind of parameter. */
const PASSED = {
  number: ['int', 'float'],
  string: ['string'],
  pattern: ['string', 'RegExp'],
  scalar: ['int', 'float', 'string', 'bool', 'BigInt'],
  function: ['callable'],
  bigint: ['BigInt'],
  symbol: ['Symbol'],
  options: ['object'],
  primitive: ['mixed'],
  any: ['mixed'],
};

/** The PHP types that a result of each kind may be declared with. */
function declarable(result) {
  if (result.kind === 'either')
    return result.of.some((each) => !declarable(each)) ? undefined : result.of.flatMap(declarable);
  if (result.kind === 'number') return result.isInteger && !result.mayBeNaN ? ['int'] : ['int', 'float'];
  if (/^(ascii|text|textOf|characters|piece|recoded)$/.test(result.kind)) return ['string'];
  return {
    undefined: ['null', 'void'],
    null: ['null', 'JsNull'],
    boolean: ['bool'],
    array: ['array'],
    iterator: ['Generator'],
  }[result.kind];
}

test('the method of each row is there, static or not as the row says', () => {
  expect(rows.length).toBeGreaterThan(600);
  expect(rows.filter((_, index) => !methods[index]).map(({ name }) => name)).toEqual([]);
  expect(faultsOf(({ php }, { isStatic }) => isStatic !== (php.form === 'static') && 'static')).toEqual([]);
});

test('no type hint refuses what the row lets through', () => {
  const faults = faultsOf((row, method) => {
    const params = method.params.slice(takesReceiver(row) ? 1 : 0);
    const count = row.params.at(-1)?.startsWith('...') ? Math.max(params.length, row.params.length) : row.params.length;
    return Array.from({ length: count }, (_, index) => {
      const types = (params[index] ?? params.find(({ isRest }) => isRest))?.types ?? ['mixed'];
      const taken = types.map((type) => (type === 'self' ? row.php.className : type));
      const { kind, isOptional } = parameterAt(row, index);
      const passed = [...PASSED[kind], ...(isOptional || kind === 'number' ? ['null'] : [])];
      return taken.includes('mixed')
        ? []
        : passed.filter((type) => !taken.includes(type)).map((type) => `${index} ${type}`);
    }).flat();
  });
  expect(faults).toEqual([]);
});

test('no method needs more arguments than its row', () => {
  const faults = faultsOf((row, { params }) => {
    const needed = params.filter(({ isRequired }) => isRequired).length - (takesReceiver(row) ? 1 : 0);
    return needed > row.params.filter((parameter) => /^\w+$/.test(parameter)).length && `needs ${needed}`;
  });
  expect(faults).toEqual([]);
});

test('a method gives no type that its row does not have', () => {
  const faults = faultsOf((row, { result }) =>
    result.filter((type) => type !== 'mixed' && declarable(row.result)?.includes(type) === false),
  );
  expect(faults).toEqual([]);
});

test('just the methods that change an array take it by reference', () => {
  const faults = faultsOf(
    ({ receiver, changes }, { params }) => receiver === 'Array' && params[0].isReference !== !!changes && 'reference',
  );
  expect(faults).toEqual([]);
});

test.each([
  ['String', 'Str'],
  ['Array', 'Arr'],
  ['Number', 'Num'],
  ['Function', 'Func'],
  ['Generator', 'Iter'],
])(
  'a %s of unknown kind has the same methods, once scripts/generate-runtime-manifest.js has run',
  (owner, className) => {
    // Every value has these two, so the runtime need not list them.
    const listed = (keys) => keys.filter((key) => !/^(toString|valueOf)$/.test(key)).toSorted();
    const own = rows.filter(({ name, receiver }) => receiver === owner && !name.includes('@@'));
    expect(listed(byKey[`Tusk\\${className}`])).toEqual(listed(own.map(({ php }) => php.method)));
  },
);
