// Turns a diagnostic into text for a terminal, with the lines of source that it points at.
import { codeFrameColumns } from '@babel/code-frame';
import { headline, sourceTexts, type Diagnostic } from './diagnostic.ts';

const WIDEST_FRAME = 400;

/** A diagnostic as the command line shows it: headline, code frame and hint. */
export function formatDiagnostic(diagnostic: Diagnostic, color = false): string {
  return [headline(diagnostic), frameOf(diagnostic, color), diagnostic.hint && `  hint: ${diagnostic.hint}`]
    .filter(Boolean)
    .join('\n');
}

const splitTexts = new Map<string, string[]>();

function frameOf(diagnostic: Diagnostic, color: boolean): string {
  const text = sourceTexts.get(diagnostic);
  if (!text) return '';
  if (!splitTexts.has(text)) {
    splitTexts.clear();
    splitTexts.set(text, text.split(/\r\n?|[\n\u2028\u2029]/));
  }
  const { line, column } = diagnostic;
  const first = Math.max(line - 2, 0);
  const shown = splitTexts.get(text)!.slice(first, line + 1);
  // Minified code and data files have lines that would bury the message.
  if (shown.some(({ length }) => length > WIDEST_FRAME)) return '';
  const options = { highlightCode: color, linesAbove: 1, linesBelow: 1 };
  return codeFrameColumns('\n'.repeat(first) + shown.join('\n'), { start: { line, column } }, options);
}
