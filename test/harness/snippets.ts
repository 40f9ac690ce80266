// Runs TypeScript programs on Node and, compiled, on PHP. Each side takes one process for all of them.
import { spawnSync } from 'node:child_process';
import { transformSync } from 'esbuild';
import { transform } from '../../src/index.ts';
import { inFolder, runPhp, runtimeLoader } from './php.ts';

const SEPARATOR = '\n\u001e\n';

/** The programs of a file, each of which starts with a line `//// name`. */
export function splitSnippets(text) {
  const [, ...parts] = text.split(/^\/\/\/\/ (.*)\n/m);
  return parts.flatMap((name, index) => (index % 2 === 0 ? [{ name, source: parts[index + 1] }] : []));
}

export function outputsOnNode(sources) {
  const options = { loader: 'ts', format: 'esm', target: 'node20' };
  const files = Object.fromEntries(
    sources.map((source, index) => [`${index}.mjs`, transformSync(`${source}\nexport {};`, options).code]),
  );
  // The event loop is empty when a program's timers and promises are done.
  const main = `let next = 0;
    process.on('beforeExit', () => {
      if (next > 0 && next <= ${sources.length}) process.stdout.write(${JSON.stringify(SEPARATOR)});
      if (next++ < ${sources.length}) setImmediate(() => import('./' + (next - 1) + '.mjs'));
    });`;
  return inFolder({ ...files, 'main.mjs': main }, (cwd) => {
    const env = { ...process.env, TZ: 'UTC', NO_COLOR: '1', FORCE_COLOR: undefined };
    const { status, stdout, stderr } = spawnSync(process.execPath, ['main.mjs'], { cwd, env, encoding: 'utf8' });
    if (status !== 0) throw new Error(stderr);
    return stdout.split(SEPARATOR).slice(0, -1);
  });
}

/** Gives each program's output, with any notice or uncaught error in it, and its diagnostics. */
export function resultsOnPhp(sources, options = {}, version = undefined) {
  const compiled = sources.map((source, index) => {
    try {
      return transform(`${source}\nexport {};`, { ...options, namespace: `Snippet${index}`, runtime: 'external' });
    } catch (error) {
      return { code: '<?php ', diagnostics: error.diagnostics ?? [{ message: error.stack }] };
    }
  });
  const outputs = outputsOnPhp(
    compiled.map(({ code }) => code),
    version,
  );
  return compiled.map(({ diagnostics }, index) => ({ output: outputs[index], diagnostics }));
}

/** Runs PHP files whose names do not clash, in turn. */
export function outputsOnPhp(codes, version = undefined) {
  const main = `<?php
    ${runtimeLoader}
    set_error_handler(function ($level, $message, $file, $line) {
        if (error_reporting() & $level) echo "[notice on line $line: $message]";
    });
    for ($index = 0; $index < ${codes.length}; $index++) {
        set_time_limit(5);
        try { require __DIR__ . "/$index.php"; } catch (Throwable $error) { echo "[uncaught: {$error->getMessage()}]"; }
        echo "\\n\\x1e\\n";
    }`;
  const files = Object.fromEntries(codes.map((code, index) => [`${index}.php`, code]));
  return runPhp({ ...files, 'main.php': main }, version).split(SEPARATOR);
}
