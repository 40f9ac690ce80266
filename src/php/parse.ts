// Parses PHP with php-parser, and corrects the places where its tree differs from what PHP means.
import { createRequire } from 'node:module';
import type { Program } from './nodes.ts';
import { attachComments } from './parser/comments.ts';
import { correctParser, correctTree } from './parser/corrections.ts';
import type { Parser } from './parser/engine.ts';

interface Engine {
  parser: Parser;
  lexer: { yylloc: { first_line: number; first_column: number } };
  parseCode(code: string): Program;
}

let Engine: (new (options: object) => Engine) | undefined;

export class PhpSyntaxError extends SyntaxError {
  override name = 'PhpSyntaxError';
  /** The message without the position. */
  readonly reason: string;
  /** Counts from 1, as `column` does. */
  readonly line: number;
  readonly column: number;

  constructor(reason: string, line: number, column: number) {
    super(`${reason} (${line}:${column})`);
    this.reason = reason;
    this.line = line;
    this.column = column;
  }
}

/** Parses a PHP 8 file, opening tag included, into a php-parser tree with positions and comments. */
export function parsePhp(code: string): Program {
  if (typeof code !== 'string') throw new TypeError('parsePhp takes the text of a PHP file');
  // Loaded on first use, to keep it out of the start-up time.
  Engine ??= createRequire(import.meta.url)('php-parser') as NonNullable<typeof Engine>;
  const engine = new Engine({ parser: { version: 805, extractDoc: true }, ast: { withPositions: true } });
  correctParser(engine.parser);
  let program: Program;
  try {
    program = engine.parseCode(code);
    correctTree(program);
  } catch (error) {
    const reason = (error as Error).message.replace(/^(Parse|Fatal) Error ?: +/i, '').replace(/ on line \d+$/, '');
    const { first_line: line, first_column: column } = engine.lexer.yylloc;
    throw new PhpSyntaxError(reason, line, column + 1);
  }
  // Where php-parser backtracks, it collects a comment twice.
  program.comments = [...new Map(program.comments!.map((comment) => [comment.loc!.start.offset, comment])).values()];
  attachComments(program, program.comments);
  return program;
}
