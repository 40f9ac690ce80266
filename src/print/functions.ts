// Functions, methods and closures, with their parameters, attributes and modifiers.
import type * as ast from '../php/nodes.ts';
import { precedence } from '../php/precedence.ts';
import { blockBody, body, withBrace, type Body } from './blocks.ts';
import { bracketed, flat, group, hardline, ifBreak, join, line, mustBreak, type Doc } from './document.ts';
import { argumentList, commaLine, trailingComma } from './lists.ts';
import { identifier, oneOf, qualifiedName, typeOf } from './names.ts';
import type { Printer, Rules } from './printer.ts';

const promotions: Record<number, ast.Visibility> = { 1: 'public', 2: 'protected', 4: 'private' };

export const functionRules = {
  function: (node, printer) => declaration(node, '', printer),
  method: (node, printer) => declaration(node, modifiers(node), printer),
  closure(node, printer) {
    const block = blockBody(node.body, printer, node);
    const head = [
      attributes(node, ' ', printer),
      node.isStatic ? 'static function ' : 'function ',
      node.byref ? '&' : '',
      group(parameterList(node.arguments, printer)),
      node.uses?.length ? [' use ', group(parameterList(node.uses, printer))] : '',
      returnType(node, printer),
    ];
    return [block.isOneLine ? flatIfPossible(head) : head, ' ', withBrace(block)];
  },
  arrowfunc: (node, printer, follower) => [
    attributes(node, ' ', printer),
    node.isStatic ? 'static fn ' : 'fn ',
    node.byref ? '&' : '',
    flatIfPossible(group(parameterList(node.arguments, printer))),
    returnType(node, printer),
    ' => ',
    printer.print(node.body, precedence.fn, follower),
  ],
  parameter: (node, printer) => [
    node.attrGroups?.length ? group(attributes(node, line, printer)) : '',
    modifiers({
      visibility: promotions[node.flags],
      visibilitySet: promotions[node.flagsSet],
      readonly: node.readonly,
    }),
    node.type ? [typeOf(node, printer), ' '] : '',
    node.byref ? '&' : '',
    node.variadic ? '...' : '',
    variableWithDefault(node, printer),
  ],
  propertyhook: (node, printer) => [
    attributes(node, hardline, printer),
    node.isFinal ? 'final ' : '',
    node.byref ? '&' : '',
    identifier(node.name),
    node.parameter ? ['(', printer.print(node.parameter), ')'] : '',
    hookBody(node, printer),
  ],
  attrgroup: (node, printer) => ['#[', join(', ', printer.all(node.attrs)), ']'],
  attribute: (node, printer) => [
    qualifiedName(node.name),
    node.args.length ? argumentList(node.args, printer, true) : '',
  ],
} satisfies Rules;

export function attributes({ attrGroups }: Partial<ast.Attributed>, separator: Doc, printer: Printer): Doc {
  return attrGroups?.map((attributeGroup) => [printer.print(attributeGroup), separator]) ?? '';
}

interface Modifiers {
  isAbstract?: boolean;
  isFinal?: boolean;
  visibility?: string | null;
  visibilitySet?: string | null;
  isStatic?: boolean;
  readonly?: boolean;
}

/** In the order of PSR-12, each followed by a space. */
export function modifiers({ isAbstract, isFinal, visibility, visibilitySet, isStatic, readonly }: Modifiers): string {
  const checked = (word: string) => oneOf(word, /^(public|protected|private)$/, 'visibility');
  return (
    (isAbstract ? 'abstract ' : '') +
    (isFinal ? 'final ' : '') +
    (visibility ? `${checked(visibility)} ` : '') +
    (visibilitySet ? `${checked(visibilitySet)}(set) ` : '') +
    (isStatic ? 'static ' : '') +
    (readonly ? 'readonly ' : '')
  );
}

export function variableWithDefault({ name, value, hooks }: ast.Parameter | ast.Property, printer: Printer): Doc {
  const isAbstract = hooks?.every((hook) => !hook.body);
  return [
    printer.print({ ...name, kind: 'variable', name: identifier(name.name), curly: false }),
    value ? [' = ', printer.print(value)] : '',
    hooks?.length ? [' ', withBrace(body(hooks, isAbstract, printer, (hook) => printer.print(hook)))] : '',
  ];
}

function hookBody({ body: code }: ast.PropertyHook, printer: Printer): Doc {
  if (!code) return ';';
  return code.kind === 'block' ? [' ', withBrace(blockBody(code, printer))] : [' => ', printer.print(code), ';'];
}

function flatIfPossible(doc: Doc): Doc {
  return mustBreak(doc) ? doc : flat(doc);
}

function parameterList(nodes: readonly ast.Node[], printer: Printer): Doc {
  if (nodes.length === 0) return '()';
  return bracketed('(', [join(commaLine, printer.all(nodes)), trailingComma(printer)], ')');
}

function returnType(node: ast.Signature, printer: Printer): Doc {
  return node.type ? [': ', typeOf(node, printer)] : '';
}

function declaration(node: ast.FunctionDeclaration | ast.Method, keywords: string, printer: Printer): Doc {
  const head = [attributes(node, hardline, printer), keywords, node.byref ? 'function &' : 'function '];
  const signature = [parameterList(node.arguments, printer), returnType(node, printer)];
  const rest = node.body
    ? withBody(signature, node.arguments.length > 0, blockBody(node.body, printer, node), printer)
    : [group(signature), ';'];
  return [head, printer.print(node.name), rest];
}

function withBody(signature: Doc, canBreak: boolean, block: Body, printer: Printer): Doc {
  if (block.isOneLine) return [flatIfPossible(group(signature)), ' ', block.doc];
  if (!printer.options.functionBraceNewline) return [group(signature), ' {', block.doc];
  // After parameters on lines of their own, PSR-12 keeps the brace beside the closing parenthesis.
  const braceBelow = [hardline, '{'];
  return [canBreak ? group([signature, ifBreak(' {', braceBelow)]) : [signature, braceBelow], block.doc];
}
