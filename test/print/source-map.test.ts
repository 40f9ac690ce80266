import { SourceMap } from 'node:module';
import * as php from '../../src/php/builders.ts';
import { origin } from '../../src/php/layout.ts';
import { print } from '../../src/print/index.ts';

const at = (line, column, node, file = 'a.ts') => origin(node, { file, line, column });
const inner = at(3, 9, php.call('inner'), 'b.ts');
const tree = php.program([
  { kind: 'inline', value: 'two\nlines' },
  php.ifElse(
    php.variable('a'),
    [php.withComments(at(2, 5, php.echo(php.string('😀'), php.methodCall(inner, 'm'))), ['A comment.'])],
    at(7, 3, php.ifElse(php.variable('b'), [])),
  ),
]);

test('the map leads from the code back to the origins', () => {
  const { code, map } = print(tree, { sourceMap: true, filename: 'src/a.ts' });
  expect(map).toMatchObject({ version: 3, file: 'a.php', sources: ['a.ts', 'b.ts'] });
  const originOf = (text) => {
    const before = code.slice(0, code.indexOf(text)).split('\n');
    const [line, column] = [before.length - 1, before.at(-1).length];
    const entry = new SourceMap(map).findEntry(line, column);
    expect([entry.generatedLine, entry.generatedColumn]).toEqual([line, column]);
    return `${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
  };
  expect(['echo', 'inner', 'elseif'].map(originOf)).toEqual(['a.ts:2:5', 'b.ts:3:9', 'a.ts:7:3']);
});

test('there is no map unless it is asked for, and the code is the same', () => {
  expect(print(tree)).toEqual({ code: print(tree, { sourceMap: true }).code, map: null });
});
