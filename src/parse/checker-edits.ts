// The TypeScript 0.8 spellings that Babel can read but that are syntax errors to the checker.
import type { AssignmentExpression, File, Node } from '@babel/types';
import { blank, type Edit } from './text-edits.ts';
import { walk } from './walk.ts';

export function checkerEdits(ast: File, text: string): Edit[] {
  const edits: Edit[] = [];
  walk(ast, (node) => {
    const start = node.start!;
    if (node.type === 'NumericLiteral') {
      const raw = text.slice(start, node.end!);
      if (/^0\d/.test(raw)) edits.push({ start, text: withoutLeadingZero(raw) });
    } else if (node.type === 'StringLiteral' || node.type === 'DirectiveLiteral') {
      const raw = text.slice(start, node.end!);
      const modern = withoutOctalEscapes(raw);
      if (modern !== raw) edits.push({ start, text: modern });
    } else if (assignsToCast(node)) {
      edits.push(...castTargetEdits(node, text));
    }
  });
  return edits;
}

/** `<number>n += 1` */
export function assignsToCast(node: Node): node is AssignmentExpression {
  return node.type === 'AssignmentExpression' && isBareCast(node.left);
}

function isBareCast(node: Node): boolean {
  return node.type === 'TSTypeAssertion' && !node.extra?.parenthesized;
}

/** `017` → `15.`, `09.5` → `9.50`: the same value in the same room. */
function withoutLeadingZero(raw: string): string {
  const decimal = /^[0-7]+$/.test(raw) ? BigInt(`0o${raw}`).toString() : raw.replace(/^0+/, '');
  const [, digits, exponent] = /^([^e]*)(.*)$/i.exec(decimal)!;
  return (digits.includes('.') ? digits : `${digits}.`).padEnd(raw.length - exponent.length, '0') + exponent;
}

/** `\033` → `\x1b`. A shorter escape has no equal of its length, so there the checker sees another string. */
function withoutOctalEscapes(raw: string): string {
  return raw.replace(/\\(?:([0-3][0-7]{2})|(0(?=\d)|[1-9])|[^])/g, (escape, full?: string, short?: string) => {
    if (full) return `\\x${parseInt(full, 8).toString(16).padStart(2, '0')}`;
    return short ? `\uFFFD${short}` : escape;
  });
}

/** ` <number>n += 1` → `(<number>n)+= 1`; with no spaces to spare for the parentheses, the cast is blanked. */
function castTargetEdits({ left }: AssignmentExpression, text: string): Edit[] {
  const start = left.start!;
  const end = left.end!;
  if (/[ \t]/.test(text.charAt(start - 1)) && /[ \t]/.test(text[end])) {
    return [
      { start: start - 1, text: '(' },
      { start: end, text: ')' },
    ];
  }
  let target: Node = left;
  while (target.type === 'TSTypeAssertion' && isBareCast(target)) target = target.expression;
  const targetStart = (target.extra?.parenStart as number | undefined) ?? target.start!;
  // A lone `(` at the start of a line would continue the line before, but so would the `<` that it replaces.
  if (!/[ \t]/.test(text[end])) return [{ start, text: blank(text.slice(start, targetStart)) }];
  return [
    { start, text: `(${blank(text.slice(start + 1, targetStart))}` },
    { start: end, text: ')' },
  ];
}
