// Blank lines between statements, members and items.
import { layoutOf } from '../php/layout.ts';
import type { Node } from '../php/nodes.ts';
import { hasComments, lastLineOf } from './comments.ts';
import { hardline, type Doc } from './document.ts';
import type { Printer } from './printer.ts';

const standsApart = /^(function|class|interface|trait|enum|namespace|declare|usegroup|method)$/;

/** Whether the node is marked with `blankLineBefore` or, if it has no such mark, had a blank line in parsed source. */
export function wantsBlankLine(previous: Node, node: Node): boolean {
  const hint = layoutOf(node).blankLineBefore;
  if (hint !== undefined || !previous.loc) return hint ?? false;
  const start = (node.leadingComments?.[0] ?? node).loc?.start.line;
  const last = previous.trailingComments?.at(-1);
  return start !== undefined && start > lastLineOf(last?.loc ? last : previous) + 1;
}

/** Puts each node on a line of its own. */
export function spaced<T extends Node>(
  nodes: readonly T[],
  print: (node: T, index: number) => Doc,
  isApart: (previous: T, node: T) => boolean = wantsBlankLine,
): Doc[] {
  const parts: Doc[] = [];
  nodes.forEach((node, index) => {
    if (index > 0) parts.push(hardline, isApart(nodes[index - 1], node) ? hardline : '');
    parts.push(print(node, index));
  });
  return parts;
}

/** Leaves out the `noop` nodes that would be empty lines. */
export function visible<T extends Node>(nodes: readonly T[], printer: Printer): T[] {
  return nodes.filter((node) => node && (node.kind !== 'noop' || (printer.options.comments && hasComments(node))));
}

export function statementsAreApart(previous: Node, node: Node): boolean {
  if (previous.kind === 'inline' || node.kind === 'inline') return false;
  // PSR-12 has a block for each type of import, with no blank line inside it.
  if (previous.kind === 'usegroup' && node.kind === 'usegroup') return previous.type !== node.type;
  return standsApart.test(previous.kind) || standsApart.test(node.kind) || wantsBlankLine(previous, node);
}

/** Under PSR-12, a run of constants, cases or properties stays together unless they have comments or attributes. */
export function membersAreApart(previous: Node, node: Node, printer: Printer): boolean {
  if (previous.kind === 'traituse' && node.kind === 'traituse') return false;
  if (previous.kind !== node.kind || node.kind === 'method') return true;
  const isAnnotated = (member: Node) => {
    const owner = member.kind === 'propertystatement' ? member.properties[0] : member;
    const hasAttributes = 'attrGroups' in owner && Boolean(owner.attrGroups?.length);
    return hasAttributes || (printer.options.comments && Boolean(member.leadingComments?.length));
  };
  const byDefault = printer.isPratphall || isAnnotated(previous) || isAnnotated(node);
  return layoutOf(node).blankLineBefore ?? (byDefault || wantsBlankLine(previous, node));
}
