// Names and other words. Each is checked, so that no field of a node can carry code into the output.
import { isIdentifier, string } from '../php/builders.ts';
import type * as ast from '../php/nodes.ts';
import { join, type Doc } from './document.ts';
import type { Printer, Rules } from './printer.ts';

export const nameRules = {
  identifier: (node) => identifier(node.name),
  name: (node) => (node.resolution === 'rn' ? 'namespace\\' : '') + qualifiedName(node.name),
  variable: (node, printer) => (node.byref ? ['&', variable(node, printer)] : variable(node, printer)),
  selfreference: () => 'self',
  parentreference: () => 'parent',
  staticreference: () => 'static',
  magic: (node) => identifier(node.value),
  typereference: (node) => identifier(node.name),
  uniontype: (node, printer) =>
    join(
      '|',
      node.types.map((type) =>
        type.kind === 'intersectiontype' ? ['(', printer.print(type), ')'] : printer.print(type),
      ),
    ),
  intersectiontype: (node, printer) => join('&', printer.all(node.types)),
} satisfies Rules;

function reject(text: unknown, what: string): never {
  throw new TypeError(`${JSON.stringify(text)} is not a PHP ${what}`);
}

export function oneOf(text: string, pattern: RegExp, what: string): string {
  return pattern.test(text) ? text : reject(text, what);
}

export function identifier(text: string): string {
  return typeof text === 'string' && isIdentifier(text) ? text : reject(text, 'name');
}

export function qualifiedName(text: string): string {
  if (typeof text !== 'string') reject(text, 'name');
  return isIdentifier(text) || text.replace(/^\\/, '').split('\\').every(isIdentifier) ? text : reject(text, 'name');
}

function variable({ name }: ast.Variable, printer: Printer): Doc {
  if (typeof name === 'string') return isIdentifier(name) ? `$${name}` : ['${', printer.print(string(name)), '}'];
  return name.kind === 'variable' && !name.leadingComments
    ? ['$', printer.print(name)]
    : ['${', printer.print(name), '}'];
}

export function typeOf({ type, nullable }: ast.Typed, printer: Printer): Doc {
  return [nullable ? '?' : '', printer.print(type!)];
}
