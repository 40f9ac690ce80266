// The packages that Tusk is compared with, or timed on. They are installed on first use, in a folder that git ignores.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from './measure.js';

const VERSIONS = { ts2php: '0.30', typescript: '6.0', rxjs: '7' };

/** The folder of the package. Each has an install of its own, so that none changes what another loads. */
export function peer(name) {
  const install = path.join(import.meta.dirname, '.peers', name);
  const folder = path.join(install, 'node_modules', name);
  if (!fs.existsSync(path.join(install, 'package-lock.json'))) {
    writeFiles(install, {
      'package.json': JSON.stringify({ private: true, dependencies: { [name]: VERSIONS[name] } }),
    });
    execSync('npm install --ignore-scripts --no-audit --no-fund --loglevel=error', {
      cwd: install,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
  return folder;
}

/** Puts the sources of rxjs into `src/` of the folder. */
export function copyRxjs(folder) {
  const filter = (file) => !file.endsWith('.json');
  fs.cpSync(path.join(peer('rxjs'), 'src'), path.join(folder, 'src'), { recursive: true, filter });
}
