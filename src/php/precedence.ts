// PHP 8's operator precedence, as in zend_language_parser.y. The parser and the printer both read it.
import type { BinaryOperator } from './nodes.ts';

type Prefix = 'throw' | 'fn' | 'include' | 'print' | 'yield' | '!' | 'unary' | 'clone';

export type Operator = BinaryOperator | Prefix | '=' | '?' | 'primary';

/** Loosest first. `unary` is `-`, `+`, `~`, `@` and the casts. */
const levels: [associativity: 'left' | 'right' | 'none', ...operators: Operator[]][] = [
  ['right', 'throw'],
  ['right', 'fn'],
  ['right', 'include'],
  ['left', 'or'],
  ['left', 'xor'],
  ['left', 'and'],
  ['right', 'print'],
  ['right', 'yield'],
  ['right', '='],
  ['none', '?'],
  ['right', '??'],
  ['left', '||'],
  ['left', '&&'],
  ['left', '|'],
  ['left', '^'],
  ['left', '&'],
  ['none', '==', '!=', '===', '!==', '<=>'],
  ['none', '<', '<=', '>', '>='],
  ['left', '|>'],
  ['left', '.'],
  ['left', '<<', '>>'],
  ['left', '+', '-'],
  ['left', '*', '/', '%'],
  ['right', '!'],
  ['none', 'instanceof'],
  ['right', 'unary'],
  ['right', '**'],
  ['right', 'clone'],
  ['none', 'primary'],
];

export const precedence = {} as Record<Operator, number>;
export const associativity = {} as Record<Operator, 'left' | 'right' | 'none'>;

levels.forEach(([side, ...operators], level) => {
  for (const operator of operators) {
    precedence[operator] = level;
    associativity[operator] = side;
  }
});
