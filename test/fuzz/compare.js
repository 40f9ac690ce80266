// Judges programs: does the PHP of each mode print what Node prints?
import path from 'node:path';
import { inFolder } from './folder.js';
import { differOnlyInLoggedZeros, passSafeIntegers } from './assumptions.js';
import { attempt } from './attempt.js';
import { runOnNode } from './on-node.js';
import { complaintIn, generalized, runBatch } from './php-batch.js';
import { ENTRY, filesOf } from './program-files.js';

/** The options of each way to compile. */
export const MODES = { default: {}, 'no-optimize': { optimize: false } };

/** The kinds of verdict, worst first. A program's verdict is the worst of its modes'. */
export const KINDS = {
  unfit: 'no fair test: ill-typed, or it fails on Node',
  crash: 'the compiler failed',
  different: 'wrong output without a word',
  refused: 'an error, and no PHP',
  told: 'a warning, and wrong output',
  'false-alarm': 'a warning, and the right output',
  assumed: 'wrong output after a sum passed 2^53',
  same: 'the right output',
};

// The wording of these errors is the engine's own.
const ENGINE_ERROR =
  /Cannot (read|set|access|destructure)|is not (a function|defined|iterable)|call stack|Invalid \w+ length/;

// No generated program logs a function or a built-in object. The shrinker would slip to them from other faults.
const LOGGED_INTERNALS = /\[(\w*Function|class)\b|Object \[\w|Iterator\]/;

/** Each erases one well-known kind of difference, so that its many cases are reported as one. */
const FAMILIES = {
  'negative zero': (text) => text.replace(/-0(?![.\d])/g, '0').replace(/\s+/g, ''),
  'null for undefined': (text) => text.replaceAll('undefined', 'null').replace(/\s+/g, ''),
  'last digits': (text) => text.replace(/\d[\d.]{14,}/g, (digits) => parseFloat(digits).toPrecision(13)),
};

/**
 * A verdict for each `{ source, options, modes }`. Verdicts with one `cause` are likely to be one fault. A verdict's
 * `modes` are those in which it holds. `ownNamespaces` is for a PHP that cannot fork, where programs share names.
 */
export async function compare(cases, tools) {
  const onNode = await runOnNode(cases.map(({ source }) => source));
  const programs = cases.map((each, id) => ({ modes: tools.modes, ...each, id, unfit: unfitness(onNode[id]) }));
  const fit = programs.filter(({ unfit }) => !unfit);
  const runs = compileAll(fit, tools).map((run) => ({ ...run, expected: onNode[run.id].output }));

  const compiled = runs.filter(({ files }) => files);
  const outputs = runBatch(
    compiled.map(({ files }) => files),
    tools,
  );
  compiled.forEach((run, index) => (run.verdict = judgeOutput(run, outputs[index])));

  const suspects = compiled.filter(({ mode, verdict }) => mode === 'default' && verdict.kind === 'different');
  const excused = await passSafeIntegers(suspects.map(({ id }) => cases[id].source));
  for (const run of suspects.filter((_, index) => excused[index])) run.verdict = { kind: 'assumed' };

  return programs.map(({ id, unfit }) => unfit ?? worstOf(runs.filter((run) => run.id === id)));
}

function unfitness({ output, failure }) {
  if (failure) return { kind: 'unfit', cause: failure };
  if (LOGGED_INTERNALS.test(output)) return { kind: 'unfit', cause: 'it logs a function or a built-in object' };
  return ENGINE_ERROR.test(output) ? { kind: 'unfit', cause: "it prints the engine's message" } : undefined;
}

/** A run for each program in each of its modes: with `files` of PHP, or already with a `verdict`. */
function compileAll(programs, { compilerFor, ownNamespaces }) {
  if (programs.length === 0) return [];
  const texts = programs.flatMap(({ id, source }) => filesOf(source).map(({ name, text }) => [`${id}/${name}`, text]));
  return inFolder(Object.fromEntries(texts), (folder) => {
    const entryOf = ({ id }) => path.join(folder, String(id), ENTRY);
    const compile = compilerFor(programs.map(entryOf));
    return programs.flatMap(({ id, modes, options }) =>
      modes.map((mode, index) => {
        const namespace = ownNamespaces ? `Program${id}Mode${index}` : undefined;
        const all = { ...options, ...MODES[mode], runtime: 'external', namespace };
        return { id, mode, ...runOf(attempt(compile, entryOf({ id }), all)) };
      }),
    );
  });
}

function runOf({ fault, files, diagnostics }) {
  if (fault) return { verdict: fault };
  const unfit = diagnostics.find(({ code }) => /^(TS\d|SYNTAX|IMPORT)/.test(code));
  if (unfit) return { verdict: { kind: 'unfit', cause: unfit.code, detail: described(unfit) } };
  const first = diagnostics.find(({ severity }) => severity === 'error') ?? diagnostics[0];
  const warning = first && { cause: generalized(`${first.code}: ${first.message}`), detail: described(first) };
  if (!files) return { verdict: { kind: 'refused', ...warning } };
  return { warning, files: Object.fromEntries(files.map((file) => [file.path, file.code])) };
}

function described({ file, line, column, message }) {
  return `${path.basename(file)}:${line}:${column} ${message}`;
}

function judgeOutput({ mode, expected, warning, files }, actual) {
  const isSame = actual === expected || (mode === 'default' && differOnlyInLoggedZeros(expected, actual));
  if (warning) return { kind: isSame ? 'false-alarm' : 'told', ...warning };
  if (isSame) return { kind: 'same' };
  const family = Object.keys(FAMILIES).find((name) => FAMILIES[name](actual) === FAMILIES[name](expected));
  const detail = `PHP printed:\n${actual.slice(0, 2000)}\n${Object.values(files).join('\n')}`;
  return { kind: 'different', cause: complaintIn(actual) ?? family ?? 'output', detail };
}

function worstOf(runs) {
  const kind = Object.keys(KINDS).find((each) => runs.some(({ verdict }) => verdict.kind === each));
  const worst = runs.filter(({ verdict }) => verdict.kind === kind);
  return { ...worst[0].verdict, expected: worst[0].expected, modes: worst.map(({ mode }) => mode) };
}
