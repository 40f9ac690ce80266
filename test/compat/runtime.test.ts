// Plugins and PHP code name the runtime's classes, so all that were released must stay, with their public members.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import * as api from '../../src/index.ts';
import { root, runPhp } from '../harness/php.ts';
import { breaksBetween } from './missing.ts';
import { describeRuntime, released } from './observe.ts';

const before = released('runtime');
const names = Object.keys(before).map((name) => name.slice('Tusk\\'.length));

test('every class can be shipped, has its members, and takes the same arguments', () => {
  expect(breaksBetween(before, describeRuntime(api, names, true))).toEqual([]);
});

test('a PSR-4 rule for runtime/ finds every class, as `--runtime external` needs', () => {
  // The package's runtime/ is what the build puts there.
  execFileSync(process.execPath, [path.join(root, 'scripts/flatten-runtime.js')]);
  const program = `<?php
    spl_autoload_register(function ($class) {
        is_file($file = ${JSON.stringify(path.join(root, 'runtime'))} . strtr(substr($class, 4), '\\\\', '/') . '.php') && require $file;
    });
    $isMissing = fn ($name) => !class_exists("Tusk\\\\$name") && !trait_exists("Tusk\\\\$name") && !interface_exists("Tusk\\\\$name");
    echo implode(' ', array_filter(${JSON.stringify([...names, 'NeverReleased'])}, $isMissing));`;
  expect(runPhp(program)).toBe('NeverReleased');
});
