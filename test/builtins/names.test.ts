// The lists of JavaScript's names agree with Node, and nothing in the compiler's own process changes a build.
import { execFileSync } from 'node:child_process';
import { GLOBALS, PROTOTYPES, numberNamed } from '../../src/builtins/names.ts';
import { transform } from '../../src/index.ts';

/** Jest has globals of its own, so Node is asked in a fresh process. */
const askNode = (expression: string) =>
  JSON.parse(execFileSync(process.execPath, ['-p', `JSON.stringify(${expression})`], { encoding: 'utf8' }));

test('each global is one of Node', () => {
  expect(askNode(`${JSON.stringify([...GLOBALS])}.filter((name) => !(name in globalThis))`)).toEqual([]);
});

test.each(Object.entries(PROTOTYPES))('the members of %s.prototype are those of Node', (owner, keys) => {
  const own = askNode(
    `Reflect.ownKeys(${owner}.prototype).map((key) => key.description?.replace('Symbol.', '@@') ?? key)`,
  );
  expect(new Set(['constructor', ...keys])).toEqual(new Set(own));
});

test('each constant of Math and Number has its value', () => {
  const constants = Object.entries({ Math, Number }).flatMap(([owner, object]) =>
    Object.getOwnPropertyNames(object)
      .filter((key) => /^[A-Z]/.test(key))
      .map((key) => [`${owner}.${key}`, object[key]]),
  );
  expect(constants).toHaveLength(16);
  expect(constants.map(([name]) => [name, numberNamed(name)])).toEqual(constants);
});

test.each(['standard', 'pratphall'])('what the host adds to its globals changes nothing under %s', (preset) => {
  const source = `class Stack extends ArrayObject { top = 1; }
    const point = { width: 1, extra: () => 2 };
    echo(strlen('abc') + point.extra() + ('width' in point ? 1 : 0), (Math as any).TAU, new Stack().top);`;
  const build = () => transform(source, { presets: [preset], runtime: 'external', keepGoing: true });
  const clean = build();
  const additions: [object, string][] = [
    [globalThis, 'strlen'],
    [globalThis, 'ArrayObject'],
    [Object.prototype, 'width'],
    [Array.prototype, 'extra'],
    [Math, 'TAU'],
  ];
  for (const [object, key] of additions)
    Object.defineProperty(object, key, { value: 1, configurable: true, writable: true });
  try {
    expect(build()).toEqual(clean);
  } finally {
    for (const [object, key] of additions) Reflect.deleteProperty(object, key);
  }
  expect(clean.code).toContain("strlen('abc')");
});
