// The flags of the fuzzing scripts.
import { parseArgs } from 'node:util';
import { bundleSources, loadCompiler } from './load-compiler.js';

/** Each flag is `[name, placeholder, default, help]`. One with the placeholder `N` takes a whole number. */
const SHARED = [
  ['count', 'N', '500', 'how many cases'],
  ['seed', 'N', '1', 'which cases'],
  ['keep', 'DIR', undefined, 'where to write the shrunk failures'],
  ['per-cause', 'N', '2', 'how many failures with one message to shrink; 0 only counts'],
  ['most', 'N', '50', 'how many failures to shrink in all'],
  ['dist', 'DIR', undefined, 'a build to test in place of the sources'],
];

/** Reads the shared flags and `ownFlags`, and loads the compiler. */
export async function readCommand(usage, ownFlags = []) {
  const flags = [...SHARED, ...ownFlags];
  const stop = (message) => {
    const lines = flags.map(
      ([name, placeholder, value, help]) =>
        `  ${`--${name} ${placeholder}`.padEnd(17)}${help}${value ? ` (${value})` : ''}`,
    );
    console.error([message, '', usage, ...lines].join('\n'));
    process.exit(2);
  };
  try {
    const options = Object.fromEntries(flags.map(([name, , value]) => [name, { type: 'string', default: value }]));
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    for (const [name] of flags.filter(([, placeholder]) => placeholder === 'N')) {
      if (!/^\d+$/.test(values[name])) stop(`--${name} takes a whole number.`);
      values[name] = Number(values[name]);
    }
    if (values.dist === undefined) await bundleSources();
    const compiler = await loadCompiler(values.dist);
    return { ...values, perCause: values['per-cause'], positionals, compiler, stop };
  } catch (error) {
    return stop(error.message);
  }
}
