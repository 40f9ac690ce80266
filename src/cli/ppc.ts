#!/usr/bin/env node
import fs from 'node:fs';
import path from 'node:path';
import { compileProject } from '../api.ts';
import { CompileError } from '../diagnostics/diagnostic.ts';
import { formatDiagnostic } from '../diagnostics/format.ts';

const args = process.argv.slice(2);
const option = (name: string) => (args.includes(name) ? args[args.indexOf(name) + 1] : undefined);
try {
  const preset = option('--preset');
  const built = compileProject([args[0]], { out: option('-o'), keepGoing: args.includes('--keep-going'), presets: preset ? [preset] : undefined });
  for (const diagnostic of built.diagnostics) console.error(formatDiagnostic(diagnostic));
  for (const file of built.files) {
    fs.mkdirSync(path.dirname(path.join(built.outFolder, file.path)), { recursive: true });
    fs.writeFileSync(path.join(built.outFolder, file.path), file.code);
  }
} catch (error) {
  if (!(error instanceof CompileError)) console.error((error as Error).message, (error as Error).cause ?? error);
  else for (const diagnostic of error.diagnostics) console.error(formatDiagnostic(diagnostic));
  process.exitCode = error instanceof CompileError ? 1 : 70;
}
