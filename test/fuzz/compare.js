// Judges programs: does the PHP print what Node prints?
import { format } from 'node:util';
import vm from 'node:vm';
import babel from '@babel/core';
import typescript from '@babel/preset-typescript';
import { attempt } from './attempt.js';
import { complaintIn, generalized, runBatch } from './php-batch.js';

const MOST_OUTPUT = 20_000;
const BABEL = {
  filename: 'input.ts',
  configFile: false,
  babelrc: false,
  presets: [babel.createConfigItem(typescript)],
};
// A shrunk program can stop being sound, and the wording of such errors is the engine's own.
const ENGINE_ERROR =
  /Cannot (read|set|access|destructure)|is not (a function|defined|iterable)|call stack|Invalid \w+ length/;

/** Each erases one well-known kind of difference, so that its many cases are reported as one. */
const FAMILIES = {
  'negative zero': (text) => text.replace(/-0(?![.\d])/g, '0').replace(/\s+/g, ''),
  'null for undefined': (text) => text.replaceAll('undefined', 'null').replace(/\s+/g, ''),
  'last digits': (text) => text.replace(/\d[\d.]{14,}/g, (digits) => parseFloat(digits).toPrecision(13)),
};

let printed;
const context = vm.createContext({
  structuredClone,
  console: {
    log(...values) {
      printed += `${format(...values)}\n`;
      if (printed.length > MOST_OUTPUT) throw new RangeError('Too much output');
    },
  },
});

/** Undefined if the program is no fair test: it throws, runs long or prints a lot. */
export function outputOnNode(source) {
  printed = '';
  try {
    const code = babel.transformSync(source, BABEL).code.replace(/^export \{\};/gm, '');
    vm.runInContext(`(() => { 'use strict';\n${code}\n})()`, context, { timeout: 500 });
  } catch {
    return undefined;
  }
  // A lone surrogate becomes U+FFFD on its way to a real stdout.
  return printed.length > MOST_OUTPUT || ENGINE_ERROR.test(printed) ? undefined : printed.toWellFormed();
}

/**
 * A verdict for each `{ source }`. Its `kind` is `same`, `told` (a warning), `refused` (an error), `different`, `crash`,
 * or `unfit` (a type error, or no fair test). Cases with one `cause` are likely to be one fault.
 */
export function compare(cases, { transform, runFile, ownNamespaces = false }) {
  const verdicts = cases.map(({ source }, index) => {
    const expected = outputOnNode(source);
    if (expected === undefined) return { kind: 'unfit', cause: 'on Node' };
    const options = { runtime: 'external', ...(ownNamespaces && { namespace: `Program${index}` }) };
    const { fault, code, diagnostics } = attempt(transform, source, options);
    if (fault) return fault;
    const unfit = diagnostics.find((each) => /^(TS\d|SYNTAX)/.test(each.code));
    if (unfit) return { kind: 'unfit', cause: unfit.code, detail: `${unfit.line}:${unfit.column} ${unfit.message}` };
    const told = diagnostics.find(({ severity }) => severity === 'error') ?? diagnostics[0];
    if (!told) return { kind: 'same', code, expected };
    const cause = generalized(`${told.code}: ${told.message}`);
    return { kind: code === undefined ? 'refused' : 'told', cause, expected, detail: told.message };
  });
  const runnable = verdicts.filter(({ kind }) => kind === 'same');
  const outputs = runBatch(
    runnable.map(({ code }) => code),
    { runFile },
  );
  runnable.forEach((verdict, index) => {
    const actual = outputs[index];
    if (actual === verdict.expected) return;
    const family = Object.keys(FAMILIES).find((name) => FAMILIES[name](actual) === FAMILIES[name](verdict.expected));
    const detail = `PHP printed:\n${actual.slice(0, 2000)}\n${verdict.code}`;
    Object.assign(verdict, { kind: 'different', cause: complaintIn(actual) ?? family ?? 'output', detail });
  });
  return verdicts;
}
