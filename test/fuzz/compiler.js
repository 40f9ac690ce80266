// The compiler for a batch of programs. Type checking costs least in bulk, so the whole batch is checked at once.
// Nothing else is shared: each program is then parsed, analysed and lowered alone, just as a user's would be.
import { compileProject } from '../../src/api.ts';
import { CheckCache } from '../../src/check/cache.ts';
import { check } from '../../src/check/index.ts';
import { Reporter } from '../../src/diagnostics/reporter.ts';
import { loadProject } from '../../src/project/load.ts';

export { transform } from '../../src/api.ts';

/** Gives a `transformProject` for any one of these entry files. */
export function compilerFor(entries) {
  const cache = new CheckCache();
  try {
    const reporter = new Reporter(true);
    const inputs = entries.map((path) => ({ path }));
    check(loadProject(inputs, {}, reporter), { checking: 'strict' }, reporter, cache);
    cache.seal();
  } catch {
    // The program that caused this meets it again when it is checked alone, and is reported then.
    return (entry, options) => compileProject([entry], options);
  }
  return (entry, options) => compileProject([entry], options, { cache });
}
