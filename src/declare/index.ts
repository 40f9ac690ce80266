// `tusk declare`: reads PHP files without running them, and gives the text of a `.d.ts` file for what they declare.
import fs from 'node:fs';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { parsePhp, PhpSyntaxError } from '../php/parse.ts';
import { Codebase } from './codebase.ts';
import { findFiles, type FoundFile } from './find-files.ts';
import type { Report } from './model.ts';
import { printFile } from './print-file.ts';
import { scanFile, type FileContents } from './scan-file.ts';

/**
 * TypeScript declarations for PHP files, folders and Composer packages. Bad input is reported and not thrown; `text`
 * then has whatever could be read.
 */
export function declarePhp(paths: readonly string[]): { text: string; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const files = findFiles(paths, report).flatMap((found) => readFile(found, report) ?? []);
  return { text: printFile(new Codebase(files, report)), diagnostics };
}

function readFile({ file, isNamed }: FoundFile, report: Report): FileContents | undefined {
  // Packages hold templates and samples that are not valid PHP, and one of those should not spoil the rest.
  const severity = isNamed ? 'error' : 'warning';
  try {
    return scanFile(parsePhp(fs.readFileSync(file, 'utf8')), file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (error instanceof PhpSyntaxError) {
      const { reason, line, column } = error;
      report({ severity, code: 'DECLARE', message: `This file is left out: ${reason}.`, file, line, column });
    } else if (code) {
      report({
        severity,
        code: 'INPUT',
        message: `This file cannot be read (${code}).`,
        file,
        line: 1,
        column: 1,
      });
    } else throw error;
    return undefined;
  }
}
