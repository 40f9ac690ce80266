// Lookups and calls. A run of them is printed as a whole, so that a long one can have a method call on each line.
import { isIdentifier, string } from '../php/builders.ts';
import { withValidInterpolation } from '../php/interpolation.ts';
import type * as ast from '../php/nodes.ts';
import { hasComments, leadingComments, trailingComments } from './comments.ts';
import { group, indent, softline, widthOf, type Doc } from './document.ts';
import { argumentList } from './lists.ts';
import { always, anyOperator, isDereferenceable } from './parentheses.ts';
import type { Printer, Rules } from './printer.ts';

type Link = ast.Call | ast.PropertyLookup | ast.NullsafePropertyLookup | ast.StaticLookup | ast.OffsetLookup;

export const chainRules = {
  call: chain,
  propertylookup: chain,
  nullsafepropertylookup: chain,
  staticlookup: chain,
  offsetlookup: chain,
} satisfies Rules;

function isArrow(node: ast.Node): node is ast.PropertyLookup | ast.NullsafePropertyLookup {
  return node.kind === 'propertylookup' || node.kind === 'nullsafepropertylookup';
}

function isLink(node: ast.Node): node is Link {
  return node.kind === 'call' || node.kind === 'offsetlookup' || node.kind === 'staticlookup' || isArrow(node);
}

function chain(node: Link, printer: Printer): Doc {
  const links = [node];
  let base = node.what;
  while (isLink(base) && !base.leadingComments && isDereferenceable(base, links[links.length - 1].kind)) {
    links.push(base);
    base = base.what;
  }
  links.reverse();

  const printed = base.kind === 'encapsed' ? withValidInterpolation(base) : base;
  // Each method call starts a segment, which takes in the lookups after it and begins with the origins of them all.
  let origins: Doc[] = [];
  const head: Doc[] = [
    'byref' in node && node.byref ? '&' : '',
    origins,
    printer.print(base, isDereferenceable(printed, links[0].kind) ? anyOperator : always),
  ];
  const segments: Doc[][] = [];
  let isCommented = hasComments(base);
  links.forEach((link, index) => {
    const startsSegment = isArrow(link) && (links[index + 1]?.kind === 'call' || link.offset.leadingComments);
    if (startsSegment) segments.push([(origins = [])]);
    origins.push(printer.mark(link, ''));
    (segments.at(-1) ?? head).push(printLink(link, printer), link === node ? '' : trailingComments(link, printer));
    isCommented ||= (link !== node && hasComments(link)) || (isArrow(link) && hasComments(link.offset));
  });

  if (segments.length === 0) return head;
  if (!(isCommented && printer.options.comments) && !isLong(head, segments, printer)) return [head, segments];
  if (links[0].kind !== 'call' && widthOf(head) <= '$this'.length && !isCommented) head.push(segments.shift()!);
  return group([head, indent(segments.map((segment) => [softline, segment]))]);
}

/** Up to two method calls stay on the line and break in their arguments, unless those start too far right. */
function isLong(head: Doc, segments: Doc[][], printer: Printer): boolean {
  if (segments.length !== 2) return segments.length > 2;
  const width = widthOf([head, segments[0]]);
  return width !== Infinity && width > printer.options.printWidth / 2;
}

const lookupOperators = { staticlookup: '::', propertylookup: '->', nullsafepropertylookup: '?->' };

function printLink(link: Link, printer: Printer): Doc {
  if (link.kind === 'call') return argumentList(link.arguments, printer, true);
  if (link.kind === 'offsetlookup') {
    // php-parser makes an identifier of the key in `"$a[key]"`.
    const key = link.offset as ast.Expression | ast.Identifier | false;
    return key ? ['[', printer.print(key.kind === 'identifier' ? string(key.name) : key), ']'] : '[]';
  }
  return [leadingComments(link.offset, printer), lookupOperators[link.kind], memberName(link.offset, printer)];
}

function memberName(member: ast.Node, printer: Printer): Doc {
  if (member.kind === 'identifier' && !isIdentifier(member.name)) return ['{', printer.print(string(member.name)), '}'];
  const doc = printer.withoutLeading(member);
  return ['identifier', 'variable', 'encapsedpart', 'literal'].includes(member.kind) ? doc : ['{', doc, '}'];
}
