// The parse stage: from bytes to a Babel AST.
export { decode } from './decode.ts';
export { LEGACY_DIAGNOSTICS } from './legacy-diagnostics.ts';
export { legacyUseTest, type LegacyUseTest } from './legacy-uses.ts';
export { parseSource, type ParsedSource } from './parse-source.ts';
export { SourceError } from './source-error.ts';
