// Parses an imported JSON file, so that the later stages see an ordinary module.
import { parseExpression } from '@babel/parser';
import { exportDefaultDeclaration, file, program, type File, type Node } from '@babel/types';
import { toSourceError, type BabelError } from './babel-errors.ts';
import { SourceError } from './source-error.ts';
import { walk } from './walk.ts';

/** Reads JSON, with comments and trailing commas, as the module `export default <value>`. */
export function parseJson(text: string, fileName: string): File {
  const value = parseExpression(text, { sourceFilename: fileName, errorRecovery: true, strictMode: true });
  const error = (value.errors as BabelError[] | null)?.find(({ reasonCode }) => reasonCode !== 'DuplicateProto');
  if (error) throw toSourceError(error, text);

  walk(value, (node) => {
    if (!isJson(node) || node.extra?.parenthesized) {
      throw new SourceError('SYNTAX', 'This is not valid JSON.', { text, offset: node.start! });
    }
    // In an object literal this key would set the prototype; in JSON it is a key like any other.
    if (node.type === 'ObjectProperty' && node.key.type === 'StringLiteral' && node.key.value === '__proto__') {
      node.computed = true;
    }
  });

  const place = { start: value.start, end: value.end, loc: value.loc };
  const statement = Object.assign(exportDefaultDeclaration(value), place);
  return Object.assign(file(Object.assign(program([statement], [], 'module'), place), value.comments ?? []), place);
}

function isJson(node: Node): boolean {
  switch (node.type) {
    case 'ObjectExpression':
    case 'BooleanLiteral':
    case 'NullLiteral':
      return true;
    case 'ArrayExpression':
      return !node.elements.includes(null);
    case 'ObjectProperty':
      return !node.computed && node.key.type === 'StringLiteral';
    case 'StringLiteral':
      return String(node.extra?.raw).startsWith('"');
    case 'NumericLiteral':
      return /^\d+(\.\d+)?(e[+-]?\d+)?$/i.test(String(node.extra?.raw));
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type === 'NumericLiteral';
    default:
      return false;
  }
}
