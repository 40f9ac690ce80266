// The print stage: a PHP tree becomes a document (see `document.ts`), and that becomes text and a source map.
import type { Node } from '../php/nodes.ts';
import { isNode } from '../php/traverse.ts';
import { resolveOptions, type PrintOptions } from '../options/layout.ts';
import { Printer } from './printer.ts';
import { render } from './render.ts';
import { sourceMapOf, type SourceMap } from './source-map.ts';

export { layoutOptions, type LayoutOptions, type OptionDescription, type PrintOptions } from '../options/layout.ts';
export type { SourceMap } from './source-map.ts';

export interface PrintResult {
  code: string;
  map: SourceMap | null;
}

/** Prints any php-parser node. A program is a whole file; any other node has no opening tag or final line break. */
export function print(ast: Node, options: PrintOptions = {}): PrintResult {
  if (!isNode(ast)) throw new TypeError('print takes a PHP node');
  const layout = resolveOptions(options);
  const printer = new Printer(layout, options.sourceMap ?? false);
  const { code, mappings } = render(printer.root(ast), layout);
  return { code, map: options.sourceMap ? sourceMapOf(mappings, options.filename) : null };
}
