import fs from 'node:fs';
import { outputOf, ppc, read, SILENT, tusk, within } from '../cli/project.ts';

const example = (name) => fs.readFileSync(new URL(`../../examples/output-buffer/${name}`, import.meta.url), 'utf8');
const FILES = {
  'output-buffer.ts': example('output-buffer.ts'),
  'demo.ts': example('demo.ts'),
  'wrong.ts': 'module Output { declare function bufferThenFlush(block: any); }\nOutput.bufferThenFlush(1);',
};

test.each([
  ['ppc', () => ppc('--ext output-buffer.ts demo.ts')],
  ['tusk', () => tusk('--plugin ./output-buffer.ts demo.ts')],
])('%s writes the block in place', (_, build) =>
  within(FILES, async () => {
    expect(await build()).toEqual(SILENT);
    expect(read('demo.php')).toMatch(/ob_start\(\);\s+\/\/ Nothing is sent.*\s+echo.*\s+ob_end_flush\(\);/);
    expect(outputOf('demo.php')).toBe('Buffers opened: 1\nStill open: 0\n');
  })(),
);

test(
  'anything but a function is an error',
  within(FILES, async () => {
    const { status, stderr } = await ppc('--ext output-buffer.ts wrong.ts');
    expect([status, stderr]).toEqual([1, expect.stringContaining('wrong.ts:2:24 - error PLUGIN: The block must be')]);
  }),
);
