// Small programs with what they must print. One PHP process runs all those of a file, so their global names differ.
import fs from 'node:fs';
import { transform } from '../../src/index.ts';
import { runPhp } from '../harness/php.ts';
import { splitSnippets } from '../harness/snippets.ts';

const SEPARATOR = '\u001e';
const linesAfter = (mark, source) =>
  source.split('\n').flatMap((line) => (line.startsWith(mark) ? [line.slice(mark.length).trim()] : []));

export const compile = (source, options = {}) => transform(source, { presets: ['pratphall'], ...options });

export function diagnosticsOf(source, options) {
  try {
    return compile(source, options).diagnostics;
  } catch (error) {
    if (!error.diagnostics) throw error;
    return error.diagnostics;
  }
}

/**
 * In a program, `//=` gives a line of its output, `//~` a piece of its PHP, `//!` a piece of a warning, and `//?` a
 * line of PHP that runs before it. `say(…)` prints its arguments as a line of JSON.
 */
export function testPrograms(file, options = {}, { checksCode = true } = {}) {
  const programs = splitSnippets(fs.readFileSync(new URL(`programs/${file}`, import.meta.url), 'utf8'));
  let results;
  beforeAll(() => {
    const compiled = programs.map(({ source }) => {
      try {
        return compile(
          `${source.replace(/^\/\/[=~!?].*/gm, '')}\ndeclare function say(...values: any[]): void;`,
          options,
        );
      } catch (error) {
        return { code: '<?php', diagnostics: error.diagnostics ?? [{ message: error.stack }] };
      }
    });
    const runs = programs.map(
      ({ source }, index) => `${linesAfter('//?', source).join('\n')}
        try { require __DIR__ . '/${index}.php'; } catch (Throwable $thrown) { echo "[uncaught: {$thrown->getMessage()}]"; }
        echo "\\x1e";`,
    );
    const main = `<?php
      function say(...$values) { echo implode(' ', array_map(fn ($value) => json_encode($value, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES), $values)), "\\n"; }
      set_error_handler(function ($level, $message, $file, $line) { echo error_reporting() & $level ? "[line $line: $message]" : ''; });
      ${runs.join('\n')}`;
    const files = Object.fromEntries(compiled.map(({ code }, index) => [`${index}.php`, code]));
    const outputs = runPhp({ ...files, 'main.php': main }).split(SEPARATOR);
    results = compiled.map((result, index) => ({
      code: result.code,
      diagnostics: result.diagnostics,
      output: outputs[index],
    }));
  });

  test.each(programs.map(({ name, source }, index) => [name, source, index]))('%s', (_, source, index) => {
    const { code, diagnostics, output } = results[index];
    const warnings = checksCode ? linesAfter('//!', source) : [];
    expect(diagnostics.map(({ line, message }) => `${line}: ${message}`)).toEqual(
      warnings.map((text) => expect.stringContaining(text)),
    );
    expect(output.trimEnd()).toBe(linesAfter('//=', source).join('\n'));
    for (const piece of checksCode ? linesAfter('//~', source) : []) expect(code.replace(/\s+/g, ' ')).toContain(piece);
    if (checksCode) expect(code).not.toContain('Tusk');
  });
}
