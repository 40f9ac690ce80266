import fs from 'node:fs';
import * as php from '../../src/php/builders.ts';
import { parsePhp } from '../../src/php/parse.ts';
import { childKeys, isNode, rewrite, walk } from '../../src/php/traverse.ts';
import { print } from '../../src/print/index.ts';

const statementOf = (code) => parsePhp(`<?php ${code}`).children[0];
const text = (node) => print(node).code.replace(/\s+/g, ' ');

test('childKeys has every field that holds a node', () => {
  const missing = [];
  walk(parsePhp(fs.readFileSync(new URL('../print/every-kind.php.txt', import.meta.url), 'utf8')), (node) => {
    for (const [key, value] of Object.entries(node)) {
      const isChild = [value].flat().some(isNode) && !/comments$/i.test(key);
      if (isChild && !childKeys[node.kind].includes(key)) missing.push(`${node.kind}.${key}`);
    }
  });
  expect(missing).toEqual([]);
});

test('walk goes in source order, gives parents and skips on false', () => {
  const events = [];
  walk(
    statementOf('$a + f($b);').expression,
    (node, parent) => (events.push(`${node.kind} in ${parent?.kind}`), node.kind !== 'call'),
    (node) => events.push(`end of ${node.kind}`),
  );
  expect(events).toEqual(['bin in undefined', 'variable in bin', 'end of variable', 'call in bin', 'end of bin']);
});

test('rewrite goes from children to parents and does not visit replacements', () => {
  const result = rewrite(statementOf('1 + 2;').expression, {
    number: (node) => php.call('n', node),
    bin: (node) => php.array([node.right, node.left]),
  });
  expect(text(result)).toBe('[n(2), n(1)]');
});

test('an array replaces an item of a list, or the body of a branch', () => {
  const result = rewrite(statementOf('{ return; if ($a) echo 1; echo 2; }'), {
    return: () => [],
    echo: (node) => [node, node],
  });
  expect(text(result)).toBe('{ if ($a) { echo 1; echo 1; } echo 2; echo 2; }');
  expect(() => rewrite(statementOf('-1;'), { number: () => [] })).toThrow('0 nodes for "what" of "unary"');
});

test('the inside of a shared node is rewritten once', () => {
  const shared = php.call('f', php.number(1));
  const result = rewrite(php.array([shared, php.not(shared)]), {
    number: (node) => php.unary('-', node),
    call: (node, parent) => (parent.kind === 'unary' ? php.silent(node) : undefined),
  });
  expect(text(result)).toBe('[f(-1), !@f(-1)]');
});

test('depth is no limit', () => {
  let tree = php.number(0);
  for (let depth = 0; depth < 50_000; depth++) tree = php.not(tree);
  let count = 0;
  rewrite(tree, { unary: () => void count++ });
  expect(count).toBe(50_000);
});
