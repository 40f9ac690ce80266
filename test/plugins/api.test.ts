import path from 'node:path';
import {
  CompileError,
  definePlugin,
  parsePhp,
  print,
  transform,
  transformFile,
  transformProject,
} from '../../src/index.ts';
import { inFolder, runPhp } from '../harness/php.ts';

const run = (source, options) => runPhp(transform(source, options).code);
const diagnosticsOf = (source, options) => {
  try {
    return transform(source, options).diagnostics;
  } catch (error) {
    expect(error).toBeInstanceOf(CompileError);
    return error.diagnostics;
  }
};
const replacing = (from, to, priority) =>
  definePlugin(({ php }) => ({
    name: `to-${to}`,
    priority,
    visitor: { StringLiteral: ({ node }) => node.value === from && php.string(to) },
  }));

describe('visitors', () => {
  test('claim a node by what it refers to, with options and a template', () => {
    const shout = (api, options) => ({
      name: 'shout',
      visitor: {
        CallExpression(path, state) {
          if (!state.facts.refersTo(path.get('callee'), 'Text.shout')) return;
          return api.php.expression`strtoupper(${state.lowerToString(path.get('arguments.0'))}) . ${options.mark}`;
        },
      },
    });
    const source = `declare namespace Text { function shout(text: string): string; }
      const own = { shout: (text: string) => text };
      console.log(Text.shout('a'), own.shout('b')); export {};`;
    expect(run(source, { plugins: [[shout, { mark: "'$!" }]] })).toBe("A'$! b\n");
  });

  test('go by priority, then by their order', () => {
    expect(run(`console.log('x')`, { plugins: [replacing('x', 'a'), replacing('x', 'b')] })).toBe('a\n');
    expect(run(`console.log('x')`, { plugins: [replacing('x', 'a'), replacing('x', 'b', 1)] })).toBe('b\n');
    expect(run(`console.log('x')`, { plugins: [replacing('x', 'a', -1)] })).toBe('x\n');
  });

  test('wrap what the others make, under an alias', () => {
    const double = ({ php }) => ({ visitor: { Binary: (_, state) => php.bin('*', state.next(), php.number(2)) } });
    expect(run('const a = 1; console.log(a + 2);', { plugins: [double] })).toBe('6\n');
  });

  test('have other TypeScript lowered in their place', () => {
    const swap = ({ types }) => ({
      visitor: {
        CallExpression(path) {
          if (!path.get('callee').isIdentifier({ name: 'size' })) return;
          path.replaceWith(types.memberExpression(path.node.arguments[0], types.identifier('length')));
        },
      },
    });
    expect(
      run(`declare function size(a: unknown): number; const text = 'é€'; console.log(size(text), size([1]));`, {
        plugins: [swap],
      }),
    ).toBe('2 1\n');
  });

  test('run statements first, and only when the node runs', () => {
    const trace = ({ php }) => ({
      visitor: {
        NumericLiteral({ node }, state) {
          const held = state.temporary('a');
          state.before(php.statements`${held} = ${node.value}; echo "<", ${held}, ">";`);
          return held;
        },
      },
    });
    expect(run('const a = 1; const b = a > 2 && a < 3; console.log(a, b);', { plugins: [trace] })).toBe(
      '<1><2>1 false\n',
    );
  });

  test('declare functions, and call the runtime', () => {
    const plugin = ({ php }) => ({
      pre: (state) => state.declare(...php.statements`function twice(string $text): string { return $text . $text; }`),
      visitor: {
        StringLiteral: ({ node }, state) =>
          php.call('twice', state.runtime('Str', 'toUpperCase', php.string(node.value))),
      },
    });
    expect(run(`console.log('é')`, { plugins: [plugin] })).toBe('ÉÉ\n');
  });

  test('see types and values', () => {
    const seen = {};
    const probe = () => ({
      visitor: {
        ExpressionStatement({ node }, { facts }) {
          const { isInteger, mayBeNull, arrayForm, isAscii } = facts.valueOf(node.expression);
          if (node.expression.name)
            seen[node.expression.name] = {
              isInteger,
              mayBeNull,
              arrayForm,
              isAscii,
              isNumber: facts.typeOf(node.expression).isNumber,
            };
        },
      },
    });
    transform(
      `const own = [1], shared = [1], alias = shared, whole = 1 + 2, half = 1 / 2, item = own[whole], text = 'é';
      alias.push(2); own; shared; whole; half; item; text;`,
      { plugins: [probe] },
    );
    expect(seen).toMatchObject({
      own: { arrayForm: 'native' },
      shared: { arrayForm: 'shared' },
      whole: { isInteger: true, isNumber: true, mayBeNull: false },
      half: { isInteger: false },
      item: { isNumber: true, mayBeNull: true },
      text: { isAscii: false },
    });
  });
});

test('pre, the visitors, phpVisitor and post run in that order', () => {
  const events = [];
  const plugin = ({ php }) => ({
    pre: ({ filename }) => events.push(`pre ${filename}`),
    visitor: { Program: () => void events.push('visit') },
    phpVisitor: { number: ({ value }) => (events.push('php'), php.number(value * 2)) },
    post: () => events.push('post'),
  });
  expect(run('console.log(21)', { plugins: [plugin], filename: 'a.ts' })).toBe('42\n');
  expect(events).toEqual(['pre a.ts', 'visit', 'php', 'post']);
});

describe('operations', () => {
  const without = (...exclude) => [['standard', { exclude }]];
  const joining = definePlugin(({ php }) => ({
    name: 'joining',
    visitor: {
      BinaryExpression(path, state) {
        if (path.node.operator !== '+' || !state.facts.typeOf(path).isString) return;
        return php.bin('.', state.lowerToString(path.get('left')), state.lowerToString(path.get('right')));
      },
    },
  }));
  const appending = `function f(rows: string[], n: number) {
      let text = 'n=';
      text += n;
      rows[n++] += text + n;
      return rows;
    }
    console.log(f(['a', 'b'], 1));`;

  test('leave `+` in its general form without string-concat', () => {
    const options = { presets: without('string-concat'), runtime: 'external' };
    expect(transform(appending, options).code).toContain('$text = Value::add($text, $n);');
  });

  test('give `+=` to a plugin that lowers `+`, and evaluate its target once', () => {
    const options = { presets: without('string-concat'), plugins: [joining] };
    expect(transform(appending, options).code).toContain('$text .= (string) $n;');
    expect(run(appending, options)).toBe("[ 'a', 'bn=12' ]\n");
  });

  test('let a plugin replace the operation of `+=` with other TypeScript', () => {
    const reversing = ({ types }) => ({
      visitor: {
        BinaryExpression(path) {
          const { operator, left, right } = path.node;
          if (operator === '+') path.replaceWith(types.binaryExpression('-', left, right));
        },
      },
    });
    expect(run('let n = 5; n += 2; console.log(n);', { plugins: [reversing] })).toBe('3\n');
  });

  test('go to the first plugin that gives a result', () => {
    const answering = definePlugin(({ php }) => ({
      operations: {
        toText: (_, { code, value }) => value.is('boolean') && php.ternary(code, php.string('yes'), php.string('no')),
      },
    }));
    const source = 'const f = (a: boolean, n: number) => `${a} ${n}`; console.log(f(true, 2.5), f(false, 1));';
    expect(run(source, { plugins: [answering] })).toBe('yes 2.5 no 1\n');
  });

  test('that only an excluded plugin offers are an error at the node', () => {
    const source = 'export function f(a: unknown) {\n  return `${a}`;\n}';
    expect(diagnosticsOf(source, { presets: without('conversions') })).toMatchObject([
      { code: 'UNSUPPORTED', line: 2, column: 10, hint: expect.stringContaining('"conversions"') },
    ]);
  });

  test('of an excluded plugin can be taken over by one of the same name', () => {
    const own = definePlugin(({ php }) => ({
      name: 'optional-chaining',
      visitor: { OptionalMemberExpression: (_, state) => php.call('abs', state.next()) },
    }));
    const source = 'const f = (a?: { b: number }) => a?.b; console.log(f({ b: -1 }));';
    const presets = without('optional-chaining');
    expect(diagnosticsOf(source, { presets })).toMatchObject([{ code: 'UNSUPPORTED', line: 1, column: 34 }]);
    expect(run(source, { presets, plugins: [own] })).toBe('1\n');
  });
});

describe('diagnostics', () => {
  test('of a plugin have its position, code and hint', () => {
    const plugin = (way) => () => ({
      visitor: { NullLiteral: (path, state) => state[way](path, 'No.', { code: 'MINE', hint: 'Yes.' }) },
    });
    const expected = { code: 'MINE', message: 'No.', hint: 'Yes.', file: 'input.ts', line: 2, column: 11 };
    expect(diagnosticsOf('\nconst a = null;', { plugins: [plugin('warn')] })).toEqual([
      { severity: 'warning', ...expected },
    ]);
    expect(diagnosticsOf('\nconst a = null;', { plugins: [plugin('error')] })).toEqual([
      { severity: 'error', ...expected },
    ]);
  });

  test('name a plugin that throws', () => {
    const plugin = () => ({ name: 'clumsy', visitor: { NullLiteral: () => JSON.parse('{') } });
    expect(diagnosticsOf('const a = null;', { plugins: [plugin] })).toMatchObject([
      { code: 'PLUGIN', message: expect.stringContaining('"clumsy"'), column: 11 },
    ]);
  });

  test('locate a node that no plugin claims', () => {
    const presets = [['standard', { exclude: ['switch', 'native-switch'] }]];
    expect(diagnosticsOf('\n  switch (1) {}', { presets })).toMatchObject([
      { severity: 'error', code: 'UNSUPPORTED', line: 2, column: 3 },
    ]);
  });

  test('locate a type error', () => {
    expect(diagnosticsOf(`const a: number = 'é';\nconst b: string = a;`)).toMatchObject([
      { code: 'TS2322', line: 1, column: 7 },
      { line: 2, column: 7 },
    ]);
  });

  test('suggest the nearest plugin to exclude', () => {
    expect(diagnosticsOf('', { presets: [['standard', { exclude: ['foreach'] }]] })[0].message).toContain('"for-each"');
  });

  test('say why an array is shared', () => {
    const [first, ...more] = diagnosticsOf('const own = [0], a = [1], b = a;\nb.push(2); console.log(a, own);', {
      explain: true,
    });
    expect([first, more]).toEqual([
      expect.objectContaining({ code: 'SHARED', line: 1, column: 22, message: expect.stringContaining('input.ts:2') }),
      [],
    ]);
  });

  test('become a throw under keepGoing, which happens only if it is reached', () => {
    const { code, diagnostics } = transform(
      `const f = () => new Proxy({}, {}); console.log('before'); try { f(); } catch (error) { console.log((error as Error).message); }`,
      { keepGoing: true },
    );
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'BUILTIN' }]);
    expect(runPhp(code)).toMatch(/^before\nNot compiled: input.ts:1:17 .*Proxy/);
  });
});

test('plugins load by path, as JavaScript or TypeScript, and presets list plugins', () => {
  const plugin = (to) =>
    `({ php }) => ({ visitor: { StringLiteral: ({ node }) => node.value === '${to.toLowerCase()}' && php.string('${to}') } })`;
  const files = {
    'a.js': `module.exports = ${plugin('A')};`,
    'b.ts': `const plugin: unknown = ${plugin('B')};\nexport default plugin;`,
  };
  inFolder(files, (folder) => {
    const preset = () => ({ plugins: [path.join(folder, 'b.ts')] });
    expect(run(`console.log('a', 'b')`, { plugins: [path.join(folder, 'a.js')], presets: ['standard', preset] })).toBe(
      'A B\n',
    );
  });
});

test('files and projects compile from disk, and make no PHP global', () => {
  const files = {
    'main.ts': `import { two } from './lib/two.js'; const a = two(); console.log(a);`,
    'lib/two.ts': 'export const two = () => 2;',
  };
  inFolder(files, (folder) => {
    expect(runPhp(`${transformFile(path.join(folder, 'main.ts')).code}`)).toBe('2\n');
    const { files: built } = transformProject([path.join(folder, 'main.ts')]);
    expect(built.map((file) => file.path).sort()).toEqual(['lib/two.php', 'main.php']);
    const host = `<?php require 'entry.php'; echo array_key_exists('a', $GLOBALS) ? 'leaked' : 'clean';`;
    const named = Object.fromEntries(built.map((file) => [file.path.replace('main', 'entry'), file.code]));
    expect(runPhp({ ...named, 'main.php': host })).toBe('2\nclean');
  });
});

test('print takes what parsePhp gives', () => {
  expect(print(parsePhp('<?php /** A. */ function a($b){return ($b+1)*2;}')).code).toBe(
    '<?php\n\n/** A. */\nfunction a($b)\n{\n    return ($b + 1) * 2;\n}\n',
  );
});

test.each([
  [{ phpVisitor: { Call() {} } }, 'Did you mean "call"?'],
  [{ visitor: { NumericLiteral: (_, state) => state.runtime('Str', 'nope') } }, 'the runtime has no Str::nope()'],
  [{ visitor: { NumericLiteral: (_, state) => state.runtimeClass('Nope') } }, 'the runtime has no class Nope'],
])("a plugin's typo is found when compiling: %#", (plugin, text) => {
  expect(diagnosticsOf('console.log(1)', { plugins: [() => plugin] })[0].message).toContain(text);
});

test("a path in a preset counts from the preset's folder, and a preset alone gets a hint", () => {
  const files = {
    'house/preset.js': `export default () => ({ plugins: ['./seven.js'] });`,
    'house/seven.js': 'export default ({ php }) => ({ visitor: { NumericLiteral: () => php.number(7) } });',
  };
  inFolder(files, (folder) => {
    const preset = path.join(folder, 'house/preset.js');
    expect(run('console.log(1)', { presets: ['standard', preset] })).toBe('7\n');
    expect(diagnosticsOf('console.log(1)', { presets: [preset] })[0].hint).toContain('replaces the default');
  });
});

test.each(['standard', 'pratphall'])('a call of what PHP has deprecated draws a warning under %s', (preset) => {
  const source = `function f(p: ReflectionParameter) { p.getName();\n p.getClass(); strlen('a');\n utf8_encode('a'); }`;
  expect(diagnosticsOf(source, { presets: [preset] })).toMatchObject([
    { code: 'DEPRECATED', line: 2, message: expect.stringContaining('ReflectionParameter::getClass()') },
    { code: 'DEPRECATED', line: 3, message: expect.stringContaining('utf8_encode()') },
  ]);
});
