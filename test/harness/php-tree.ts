// What a PHP tree means, apart from how it is spelled, so that two trees can be compared.
import { isIdentifier } from '../../src/php/builders.ts';
import { stringValue, toBytes } from '../../src/php/string-value.ts';

const spellingFields = new Set(
  `loc leadingComments trailingComments comments errors raw unicode isDoubleQuote shortForm curly syntax withBrackets
  useDie parenthesizedExpression`.split(/\s+/),
);
const bodyFields = { if: ['body', 'alternate'], while: ['body'], do: ['body'], for: ['body'], foreach: ['body'] };

/**
 * A copy of a tree, or of a list of nodes, without positions, comments and spelling. Fields that are null, false or an
 * empty list are left out. A string holds its bytes, whatever its quotes, and every body is a block.
 */
export function structureOf(value) {
  if (Array.isArray(value)) return value.map(structureOf);
  if (typeof value !== 'object' || value === null) return value;
  const node = canonical(value);
  const structure = {};
  for (const key of Object.keys(node).sort()) {
    const field = node[key];
    const isEmpty = field === null || field === undefined || field === false || field.length === 0;
    if (!spellingFields.has(key) && !isEmpty) structure[key] = structureOf(field);
  }
  return structure;
}

function text(bytes) {
  return { kind: 'string', bytes };
}

function bytesOf(node, within?) {
  const { text: content, isBinary } = stringValue(node, within);
  return isBinary ? content : toBytes(content);
}

function statementsOf(nodes) {
  return nodes
    .filter((node) => node && node.kind !== 'noop')
    .map((node) => (node.kind === 'expressionstatement' && node.expression.kind === 'throw' ? node.expression : node));
}

function toBlock(body) {
  return body?.kind === 'block' ? body : { kind: 'block', children: [body] };
}

/** Of the several trees for one meaning, always the same. */
function canonical(node) {
  if (node.kind in bodyFields) {
    const fields = bodyFields[node.kind].filter((key) => key === 'body' || node[key]);
    return { ...node, ...Object.fromEntries(fields.map((key) => [key, toBlock(node[key])])) };
  }
  return canonicalForms[node.kind]?.(node) ?? node;
}

const forKinds = (kinds, form) => Object.fromEntries(kinds.map((kind) => [kind, form]));

const canonicalForms = {
  string: (node) => ('bytes' in node ? node : text(bytesOf(node))),
  nowdoc: (node) => text(toBytes(node.value)),
  encapsed: canonicalInterpolation,
  variable: (node) =>
    node.name.kind === 'string' && isIdentifier(node.name.value) ? { ...node, name: node.name.value } : node,
  offsetlookup: (node) =>
    node.offset?.kind === 'identifier' ? { ...node, offset: text(toBytes(node.offset.name)) } : node,
  entry: (node) => ({ ...node, byRef: node.byRef || node.value.byref, value: { ...node.value, byref: false } }),
  bin: (node) => ({ ...node, usesValue: node.type === 'instanceof' && usesValue(node.right, node.kind) }),
  case: (node) => ({ ...node, body: node.body ?? toBlock(null) }),
  declare: (node) => ({ ...node, mode: node.mode !== 'none', children: statementsOf(node.children) }),
  ...forKinds(['call', 'staticlookup', 'new'], (node) => ({ ...node, usesValue: usesValue(node.what, node.kind) })),
  ...forKinds(['program', 'block', 'namespace'], (node) => ({ ...node, children: statementsOf(node.children) })),
  ...forKinds(['class', 'interface', 'trait', 'enum'], (node) => ({ ...node, body: statementsOf(node.body) })),
};

/** The parentheses of `(A)::b()` and `($a->b)()` have a meaning: a constant or property is read first. */
function usesValue(operand, user) {
  const isMember = user === 'call' && /^(property|nullsafeproperty|static)lookup$/.test(operand.kind);
  return (operand.kind === 'name' || isMember) && operand.parenthesizedExpression;
}

function canonicalInterpolation(node) {
  const quote = { string: '"', shell: '`', heredoc: 'heredoc' }[node.type];
  const parts = [];
  for (const { syntax, expression } of node.value) {
    if (syntax || expression.kind !== 'string') parts.push(expression);
    else if (parts.at(-1)?.bytes) parts.at(-1).bytes += bytesOf(expression, quote);
    else if (expression.value) parts.push(text(bytesOf(expression, quote)));
  }
  if (node.type === 'shell') return { kind: 'shell', parts };
  return parts.every((part) => part.bytes) ? text(parts[0]?.bytes ?? '') : { kind: 'interpolation', parts };
}
