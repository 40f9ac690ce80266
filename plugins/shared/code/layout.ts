// The author's layout, which the PHP follows.
import type { Node } from 'tusk-php/plugin';

/** Whether the author put the first item on a line of its own. */
export function isSpreadOut(literal: Node, first: Node | null | undefined): boolean {
  return !!first?.loc && first.loc.start.line > literal.loc!.start.line;
}
