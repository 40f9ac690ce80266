// Every program in `__fixtures__/snippets` prints on PHP what it prints on Node, and draws no diagnostic.
// One whose name ends in a code, such as `(DIFFERENCE)`, must draw that, and may then differ. With `optimize: false`
// less is proven, so a warning can come or go, but no program may differ without the warning in its name.
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../harness/php.ts';
import { outputsOnNode, resultsOnPhp, splitSnippets } from '../harness/snippets.ts';

const folder = path.join(root, '__fixtures__/snippets');

/** Known faults: it takes the analysis to see that these differ, so with `optimize: false` they draw no diagnostic. */
const TOLD_ONLY_BY_PROOF = [
  'create-from-object (BUILTIN)',
  'method-borrowed (DIFFERENCE)',
  'super-method-as-value (DIFFERENCE)',
  'closures-call-apply-bind (DIFFERENCE)',
  'closures-this-binding (DIFFERENCE)',
];

describe.each(fs.readdirSync(folder))('%s', (file) => {
  const snippets = splitSnippets(fs.readFileSync(path.join(folder, file), 'utf8'));
  let onNode, onPhp, unoptimized;
  beforeAll(() => {
    const sources = snippets.map(({ source }) => source);
    [onNode, onPhp] = [outputsOnNode(sources), resultsOnPhp(sources)];
    unoptimized = resultsOnPhp(sources, { optimize: false });
  });

  test.each(snippets.map(({ name }, index) => [name, index]))('%s', (name, index) => {
    const code = /\(([A-Z]+)\)$/.exec(name)?.[1];
    if (code) expect(onPhp[index].diagnostics).toContainEqual(expect.objectContaining({ code }));
    else expect(onPhp[index]).toEqual({ output: onNode[index], diagnostics: [] });
    expect(onNode[index]).not.toBe('');
  });

  for (const [index, { name }] of snippets.entries()) {
    (TOLD_ONLY_BY_PROOF.includes(name) ? test.failing : test)(`${name}, not optimized`, () => {
      const { output, diagnostics } = unoptimized[index];
      if (!diagnostics.some(({ code }) => name.endsWith(`(${code})`))) expect(output).toBe(onNode[index]);
    });
  }
});
