import path from 'node:path';
import { compileOne } from '../../src/api.ts';
import { launcherFor } from '../../src/trace/launcher.ts';
import { tusk, within, write } from '../cli/project.ts';
import { runPhpFile } from '../harness/php.ts';

const FAILING = {
  'main.ts': `import { Cart } from './cart';

function fill(): void {
  new Cart().add(-1);
}
console.log('before');
fill();
`,
  'cart.ts': `export class Cart {
  add(count: number): void {
    if (count < 0)
      throw new RangeError('Bad count');
  }
}
`,
};

async function logOf(folder) {
  await tusk(['main.ts', '-o', folder, '--source-map']);
  return runPhpFile(path.resolve(folder, 'main.php')).stderr;
}

function expectMapped(text) {
  expect(text).toContain('Bad count in cart.ts:4\n');
  expect(text).toMatch(/#0 main\.ts\(4\): Cart->add.*\n#1 main\.ts\(7\): fill/);
  expect(text).toContain('thrown in cart.ts on line 4');
}

test(
  'tusk trace maps a log, also with spaces and accents in its paths',
  within(FAILING, async () => expectMapped((await tusk('trace', { stdin: await logOf('my büild') })).stdout)),
);

test(
  'a folder stands in for the paths of another machine',
  within(FAILING, async (folder) => {
    const log = await logOf('out');
    for (const remote of ['/srv/app/', 'C:\\sites\\app\\']) {
      const stdin = log.replaceAll(`${folder}/out/`, remote);
      expect((await tusk('trace', { stdin })).stdout).toBe(stdin);
      expectMapped((await tusk('trace out', { stdin })).stdout);
    }
    const place = /\S+cart\.php:\d+/.exec(log)[0].replaceAll('/', '\\/');
    expect((await tusk('trace', { stdin: `{"file":"${place}"}` })).stdout).toBe('{"file":"cart.ts:4"}');
  }),
);

test(
  'what has no map stays, a broken map gets one warning, and a wrong folder is refused',
  within({ 'a.php.map': '{' }, async () => {
    const stdin = 'in a.php:3 and a.php(4)\r\nin b.php on line 9';
    const stderr = 'warning: a.php.map is no source map.\n';
    expect(await tusk('trace', { stdin })).toEqual({ status: 0, stdout: stdin, stderr });
    expect((await tusk('trace error.log')).status).toBe(2);
  }),
);

test(
  'the launcher of tusk run shows an uncaught error at its TypeScript lines',
  within(FAILING, (folder) => {
    const { files, outFolder } = compileOne({ path: 'main.ts' }, { sourceMap: true });
    write('program.inc', files[0].code);
    write('run.php', launcherFor(files[0], outFolder, `${folder}/program.inc`));
    expect(runPhpFile(`${folder}/run.php`)).toEqual({
      status: 255,
      stdout: 'before\n',
      stderr:
        'Uncaught RangeError: Bad count\n    at Cart.add (cart.ts:4)\n    at fill (main.ts:4)\n    at main.ts:7\n',
    });
  }),
);
