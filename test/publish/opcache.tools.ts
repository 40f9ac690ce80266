import { spawnSync } from 'node:child_process';
import { tusk, within, write } from '../cli/project.ts';
import { FOREIGN } from './shop.ts';

const hasOpcache = spawnSync('php', ['-r', 'exit((int) !extension_loaded("Zend OPcache"));']).status === 0;

(hasOpcache && process.platform !== 'win32' ? test : test.skip).each(['', '--organize', '--single'])(
  'OPcache preloads a build with no warning %s',
  (layout) =>
    within(FOREIGN, async () => {
      await tusk(`${layout === '--single' ? 'src/main.ts' : 'src'} -o out --preload --namespace Shop ${layout}`);
      write('use.php', "<?php var_dump(class_exists('Shop\\Sales\\Refused', false)); require 'out/main.php';");
      const settings = ['enable_cli=1', 'preload=out/preload.php', 'preload_user=root', 'log_verbosity_level=2'];
      const flags = settings.flatMap((setting) => ['-d', `opcache.${setting}`]);
      const { stdout, stderr } = spawnSync('php', [...flags, '-d', 'display_errors=1', 'use.php'], {
        encoding: 'utf8',
      });
      expect({ stdout, stderr }).toEqual({ stdout: 'bool(true)\nmain 1.00€\n', stderr: '' });
    })(),
);

(hasOpcache ? test : test.skip)(
  "OPcache's optimizer does not change a negated comparison with NaN",
  within({ 'a.ts': "const isBad = (n: number) => !(n > 0);\nconsole.log(isBad(Number('x')), isBad(1));" }, async () => {
    await tusk('a.ts');
    const flags = ['-d', 'opcache.enable_cli=1', '-d', 'opcache.file_update_protection=0'];
    expect(spawnSync('php', [...flags, 'a.php'], { encoding: 'utf8' }).stdout).toBe('true false\n');
  }),
);
