// The checker's objections that Tusk does not pass on.
import type { Diagnostic } from 'typescript/sync';
import { LEGACY_DIAGNOSTICS, legacyUseTest } from '../parse/index.ts';
import type { SourceFile } from '../project/source-file.ts';
import type { CheckOptions } from './environment.ts';

/** Modules that cannot be found. Loading has reported them in its own words. */
const MISSING_MODULE = new Set([2307, 2591, 2792, 2882, 6053, 7016]);

/** What TypeScript 0.8 accepted. */
const ONCE_ALLOWED = new Set([
  2353, // surplus keys in an object literal
  2367, // `1 == 2`
  2377, // no `super()` under a base that exists for the checker only
  2403, // `var` declared again with another type
  2449, // a base class that is declared later
  2709, // a module that holds a type of its own name, used as a type
]);

export function errorFilter(files: SourceFile[], checking: CheckOptions['checking']): (error: Diagnostic, file: SourceFile) => boolean {
  const isLegacyUse = legacyUseTest(files.map(({ ast }) => ast));
  return ({ code, pos }, file) =>
    !MISSING_MODULE.has(code) &&
    !LEGACY_DIAGNOSTICS.has(code) &&
    !(checking === 'loose' && ONCE_ALLOWED.has(code)) &&
    !isLegacyUse(file.ast, code, pos);
}
