import fc from 'fast-check';
import { sameAsNode, sample, singles } from './same-as-node.ts';
import { int, number } from './samples.ts';

const types = ['Int8', 'Uint8', 'Int16', 'Uint16', 'Int32', 'Uint32', 'Float32', 'Float64', 'BigInt64', 'BigUint64'];
const pick = (values) => fc.constantFrom(...values);
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const offset = fc.oneof(pick([0, 0, 8, 16]), int(-1, 26));
// Node 20 predates the rule that lets a new view follow a buffer which ends within an element.
const wholeLength = pick([-8, 0, 8, 16, 24, 32]);
// The bits of a NaN are up to the engine.
const stored = number.filter((n) => !Number.isNaN(n));

const step = (type) =>
  fc.oneof(
    { weight: 4, arbitrary: fc.tuple(pick(['view']), type, optional(offset), optional(int(0, 3))) },
    { weight: 6, arbitrary: fc.tuple(pick(['put']), int(0, 9), int(0, 3), stored) },
    fc.tuple(pick(['subarray']), int(0, 9), int(-3, 3), optional(int(-3, 3))),
    fc.tuple(pick(['fill']), int(0, 9), int(0, 2), stored),
    fc.tuple(pick(['resize']), wholeLength),
    fc.tuple(pick(['slice']), optional(offset), optional(offset)),
    fc.tuple(pick(['transfer', 'transferToFixedLength']), optional(wholeLength)),
  );
// With a single type, the cells never become bytes.
const steps = fc
  .subarray(types.slice(0, 8), { minLength: 1, maxLength: 2 })
  .chain((chosen) => fc.array(step(pick(chosen)), { minLength: 4, maxLength: 14, size: 'max' }));

sameAsNode({
  'views follow their buffer and each other': {
    js: (resizable, actions) => {
      let buffer = new ArrayBuffer(24, resizable ? { maxByteLength: 24 } : undefined);
      const views = [];
      const log = actions.map(([action, a, b, c]) =>
        attempt(() => {
          const view = views[a % views.length];
          if (action === 'view') views.push(new globalThis[`${a}Array`](buffer, b, c));
          else if (action === 'resize') buffer.resize(a);
          else if (!['put', 'fill', 'subarray'].includes(action)) buffer = buffer[action](a, b);
          else if (view && action === 'put') view[b] = c;
          else if (view && action === 'fill') view.fill(c, b);
          else if (view) views.push(view.subarray(b, c));
        }),
      );
      const seen = views.map((view) => Array.from({ length: view.length + 1 }, (_, i) => view[i]));
      const sizes = views.map((view) => [
        view.byteOffset,
        view.byteLength,
        view.buffer.detached,
        view.buffer === buffer,
      ]);
      return [log, seen, sizes, buffer.resizable, buffer.maxByteLength, Buffer.from(buffer).toString('hex')];
    },
    php: String.raw`function ($resizable, $actions) {
      $buffer = new ArrayBuffer(24, $resizable ? (object) ['maxByteLength' => 24] : null);
      $views = [];
      foreach ($actions as $step) {
        $log[] = attempt(function () use ($step, &$buffer, &$views) {
          [$action, $a, $b, $c] = $step + [2 => null, null];
          $view = $views ? $views[(int) $a % count($views)] ?? null : null;
          if ($action === 'view') $views[] = new ("Tusk\\{$a}Array")($buffer, $b, $c);
          elseif ($action === 'resize') $buffer->resize($a);
          elseif (!in_array($action, ['put', 'fill', 'subarray'])) $buffer = $buffer->$action($a, $b);
          elseif ($view && $action === 'put') $view->put($b, $c);
          elseif ($view && $action === 'fill') $view->fill($c, $b);
          elseif ($view) $views[] = $view->subarray($b, $c);
        });
      }
      $seen = array_map(fn ($view) => array_map($view->get(...), range(0, $view->length)), $views);
      $sizes = array_map(fn ($view) => [$view->byteOffset, $view->byteLength, $view->buffer->detached, $view->buffer === $buffer], $views);
      return [$log, $seen, $sizes, $buffer->resizable, $buffer->maxByteLength, bin2hex($buffer->bytes())];
    }`,
    cases: sample(1500, fc.boolean(), steps, pick(['resize', 'transfer']), offset).map(
      ([resizable, actions, ...last], i) => [resizable, i % 2 ? actions : [...actions, last]],
    ),
    messages: false,
  },
  'DataView reads and writes': {
    js: (written, at, value, little, read, from) => {
      const words = new Uint32Array([0x01020304, 0xf0e0d0c0, 0x7f80ff00, 5, 6]);
      const view = new DataView(words.buffer, 3, 14);
      const failure = attempt(() => view[`set${written}`](at, value, little));
      return [failure, words, view[`get${read}`](from), view[`get${read}`](from, true)];
    },
    php: `function ($written, $at, $value, $little, $read, $from) {
      $words = new Uint32Array([0x01020304, 0xf0e0d0c0, 0x7f80ff00, 5, 6]);
      $view = new DataView($words->buffer, 3, 14);
      $failure = attempt(fn () => $view->{"set$written"}($at, $value, $little));
      return [$failure, $words, $view->{"get$read"}($from), $view->{"get$read"}($from, true)];
    }`,
    cases: sample(
      2000,
      pick(types),
      int(0, 12),
      fc.oneof(stored, fc.bigInt()),
      optional(fc.boolean()),
      pick(types),
      int(-1, 8),
    ),
  },
  'DataView bounds': {
    js: (start, length) =>
      [new DataView(new ArrayBuffer(24), start, length)].flatMap((view) => [view.byteOffset, view.byteLength]),
    php: 'fn ($start, $length) => [($view = new DataView(new ArrayBuffer(24), $start, $length))->byteOffset, $view->byteLength]',
    cases: sample(200, optional(offset), optional(offset)),
    messages: false,
  },
  'ArrayBuffer lengths': {
    js: (length) => new ArrayBuffer(length).byteLength,
    php: 'fn ($length) => (new ArrayBuffer($length))->byteLength',
    cases: singles([undefined, 5, 5.9, '3', NaN, -1, Infinity]),
  },
  isView: {
    js: () => [new Int8Array(), new DataView(new ArrayBuffer()), new ArrayBuffer(), []].map(ArrayBuffer.isView),
    php: 'fn () => array_map(ArrayBuffer::isView(...), [new Int8Array(), new DataView(new ArrayBuffer()), new ArrayBuffer(), []])',
    cases: [[]],
  },
});
