// Classes, interfaces, traits and enums, with their members.
import { layoutOf } from '../php/layout.ts';
import type * as ast from '../php/nodes.ts';
import { body, withBrace, type Body } from './blocks.ts';
import { leadingComments } from './comments.ts';
import { flat, group, hardline, indent, join, line, type Doc } from './document.ts';
import { attributes, modifiers, variableWithDefault } from './functions.ts';
import { argumentList, commaLine } from './lists.ts';
import { identifier, typeOf } from './names.ts';
import type { Printer, Rules } from './printer.ts';
import { membersAreApart } from './spacing.ts';

type ClassLike = ast.Class | ast.Interface | ast.Trait | ast.Enum;

export const classRules = {
  class(node, printer) {
    if (!node.name) return anonymousClass(node, [], printer);
    return declaration(node, [classKeywords(node), ' ', printer.print(node.name), heritage(node, printer)], printer);
  },
  interface: (node, printer) =>
    declaration(node, ['interface ', printer.print(node.name), nameList('extends', node.extends, printer)], printer),
  trait: (node, printer) => declaration(node, ['trait ', printer.print(node.name)], printer),
  enum(node, printer) {
    const type = node.valueType ? [': ', printer.print(node.valueType)] : '';
    const head = ['enum ', printer.print(node.name), type, nameList('implements', node.implements, printer)];
    return declaration(node, head, printer);
  },
  enumcase: (node, printer) => [
    attributes(node, hardline, printer),
    'case ',
    printer.print(node.name),
    node.value ? [' = ', printer.print(node.value)] : '',
    ';',
  ],
  propertystatement(node, printer) {
    const [first] = node.properties;
    return [
      leadingComments(first, printer, true),
      attributes(first, hardline, printer),
      modifiers({ ...node, readonly: first.readonly }) || 'var ',
      first.type ? [typeOf(first, printer), ' '] : '',
      join(', ', [printer.withoutLeading(first), ...printer.all(node.properties.slice(1))]),
      node.properties[node.properties.length - 1].hooks?.length ? '' : ';',
    ];
  },
  property: variableWithDefault,
  classconstant: (node, printer) => [
    attributes(node, hardline, printer),
    modifiers({ isFinal: node.final, visibility: node.visibility }),
    'const ',
    node.type ? [typeOf(node, printer), ' '] : '',
    join(', ', printer.all(node.constants)),
    ';',
  ],
  traituse: ({ traits, adaptations }, printer) => [
    'use ',
    join(', ', printer.all(traits)),
    adaptations ? [' ', withBrace(body(adaptations, false, printer, (rule) => printer.print(rule)))] : ';',
  ],
  traitalias: (node, printer) => [
    node.trait ? [printer.print(node.trait), '::'] : '',
    typeof node.method === 'string' ? identifier(node.method) : printer.print(node.method),
    ` as ${modifiers(node)}`.trimEnd(),
    node.as ? [' ', printer.print(node.as)] : '',
    ';',
  ],
  traitprecedence: (node, printer) => [
    printer.print(node.trait),
    '::',
    printer.print(node.method),
    ' insteadof ',
    join(', ', printer.all(node.instead)),
    ';',
  ],
} satisfies Rules;

export function anonymousClass(node: ast.Class, values: readonly ast.Argument[], printer: Printer): Doc {
  return [
    leadingComments(node, printer, false),
    printer.annotate(node, [
      attributes(node, ' ', printer),
      classKeywords(node),
      values.length > 0 ? [' ', argumentList(values, printer, true)] : '',
      flat(heritage(node, printer)),
      ' ',
      withBrace(members(node, printer)),
    ]),
  ];
}

function classKeywords({ isAbstract, isFinal, isReadonly }: ast.Class): string {
  return `${modifiers({ isAbstract, isFinal, readonly: isReadonly })}class`;
}

function heritage(node: ast.Class, printer: Printer): Doc {
  const parent = node.extends ? [' extends ', printer.print(node.extends)] : '';
  return [parent, nameList('implements', node.implements, printer)];
}

function nameList(keyword: string, names: ast.Name[] | null, printer: Printer): Doc {
  if (!names?.length) return '';
  return [` ${keyword}`, group(indent([line, join(commaLine, printer.all(names))]))];
}

function members(node: ClassLike, printer: Printer): Body {
  return body(
    node.body,
    layoutOf(node).oneLine,
    printer,
    (member) => printer.print(member),
    (previous, member) => membersAreApart(previous, member, printer),
  );
}

function declaration(node: ClassLike, head: Doc, printer: Printer): Doc {
  const block = members(node, printer);
  const gap = printer.options.typeBraceNewline && !block.isOneLine ? hardline : ' ';
  return [attributes(node, hardline, printer), block.isOneLine ? flat(head) : head, gap, withBrace(block)];
}
