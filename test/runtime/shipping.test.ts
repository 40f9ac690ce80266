// A build ships only the classes that its dynamic accesses can reach, and must never miss one.
import fs from 'node:fs';
import path from 'node:path';
import { transform } from '../../src/index.ts';
import { runtimeFiles } from '../../src/link/runtime.ts';
import { runtimeClosure } from '../../src/runtime-library.ts';
import { root, runPhp } from '../harness/php.ts';

const compile = (body, namespace = 'App') =>
  transform(`export function run(o: any, key: string): unknown { return ${body}; }`, { namespace }).code;
const shippedIn = (code) => Array.from(code.matchAll(/^ +case (\w+)::class:$/gm), ([, name]) => name);

test('a key that no built-in has ships little', () => {
  const shipped = shippedIn(compile('o.x'));
  expect(shipped).toContain('Dynamic');
  expect(shipped.length).toBeLessThanOrEqual(8);
});

test('a key ships the built-ins that have it, and a computed key all of them', () => {
  const has = (body) =>
    ['Str', 'Sorter', 'RegExp', 'JsClass'].filter((name) => shippedIn(compile(body)).includes(name));
  expect(has('o.padStart(3)')).toEqual(['Str']);
  expect(has('o.match(key)')).toEqual(['Str', 'RegExp']);
  expect(has('o.toSorted()')).toContain('Sorter');
  expect(has('o[key]')).toEqual(['Str', 'Sorter', 'RegExp', 'JsClass']);
});

test('files that were built apart share one runtime, whichever is loaded first', () => {
  const files = { 'a.php': compile('o.x', 'A'), 'b.php': compile('o.search(key)', 'B'), 'c.php': compile('o.at', 'C') };
  for (const order of ['abc', 'cba']) {
    const main = `<?php ${[...order].map((name) => `require __DIR__ . '/${name}.php';`).join('')}
      echo A\\run((object) ['x' => 1], ''), B\\run('abc', 'c'), Tusk\\Func::call(C\\run('', ''), 'xyz', '1');`;
    expect(runPhp({ ...files, 'main.php': main })).toBe('12y');
  }
});

test('no key needs a class that it does not ship', () => {
  const manifest = JSON.parse(fs.readFileSync(path.join(root, 'runtime/manifest.json'), 'utf8'));
  const keys = [
    'x',
    '0',
    'name',
    'length',
    ...Object.keys(manifest.Inherited.keys),
    ...Object.keys(manifest.OwnProperty.keys),
  ];
  const groups = new Map();
  for (const key of new Set(keys.filter((key) => /^\w+$/.test(key)))) {
    const needs = ['Dynamic::get', 'Dynamic::call', `.${key}`];
    const id = runtimeClosure(needs).join();
    groups.set(id, { needs, keys: [...(groups.get(id)?.keys ?? []), key] });
  }
  expect(groups.size).toBeGreaterThan(10);
  // Each group has a namespace of its own, in which only its classes can be loaded.
  const files = [...groups.values()].flatMap(({ needs }, index) =>
    runtimeFiles(needs, `R${index}`).map((file) => [`${index}/${file.path}`, file.code]),
  );
  const main = `<?php
    $calls = 0;
    foreach (${JSON.stringify([...groups.values()].map((group) => group.keys))} as $index => $keys) {
      require __DIR__ . "/$index/tusk-runtime/autoload.php";
      $dynamic = "R$index\\\\Dynamic";
      $values = fn () => [null, 'é😀b', 1.5, true, [2, 'é', 1.5], (object) ['length' => 1], fn () => 1, (fn () => yield 1)()];
      foreach ($keys as $key) foreach ($values() as $receiver) foreach ($values() as $argument) {
        foreach ([[$argument], [1, $argument]] as $args) {
          try {
            $calls++;
            $dynamic::get($receiver, $key);
            $dynamic::call($receiver, $key, ...$args);
          } catch (Exception) {
          } catch (Error $fault) {
            echo "$key: {$fault->getMessage()}\\n";
          }
        }
      }
    }
    echo $calls > 5000 ? 'done' : 'too few';`;
  expect([...new Set(runPhp({ ...Object.fromEntries(files), 'main.php': main }).split('\n'))]).toEqual(['done']);
});
