// A temporary folder of files. The scripts cannot use the tests' own, which is in TypeScript.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Calls `action` with a new folder that holds `files` (relative path to content), then removes the folder. */
export function inFolder(files, action) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tusk-fuzz-')));
  try {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), content);
    }
    return action(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
