// Values that are known when compiling, and so can stand where PHP wants a constant: `const DAY = 24 * HOUR`.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Variable } from '../../analyze/scopes/model.ts';
import { numberNamed } from '../../builtins/names.ts';
import { stringOf, unwrap } from '../../syntax/nodes.ts';
import type { Context } from './context.ts';

export type Primitive = string | number | boolean | null;

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
};
/** An expression that is nested more deeply, or that refers to itself, is computed at run time. */
const DEEPEST = 200;

export class Constants {
  private readonly enumValues = new Map<Node, Primitive | undefined>();

  /** @internal */
  constructor(private readonly plan: Context) {}

  /** The primitive that an expression always gives. */
  of(node: Node): Primitive | undefined {
    return this.evaluate(node, 0);
  }

  ofEnumMember(member: Variable): Primitive | undefined {
    if (member.kind !== 'enumMember') return undefined;
    const [declaration] = member.declarations;
    if (!this.enumValues.has(declaration))
      this.count(this.plan.analysis.bindings.parents.get(declaration) as t.TSEnumDeclaration);
    return this.enumValues.get(declaration);
  }

  /** A primitive, or a PHP list of such data. */
  isData(wrapped: Node): boolean {
    const node = unwrap(wrapped);
    if (node.type !== 'ArrayExpression') return this.of(node) !== undefined;
    return this.isPhpArray(node) && node.elements.every((item) => !!item && this.isData(item));
  }

  /** @internal */
  isPhpArray(literal: t.ArrayExpression): boolean {
    const site = this.plan.analysis.flow.heap.findSite(literal, 'array');
    return !site || this.plan.arrays.startsAsList(site);
  }

  private count({ members }: t.TSEnumDeclaration): void {
    for (const member of members) this.enumValues.set(member, undefined);
    let next: number | undefined = 0;
    for (const member of members) {
      const value: Primitive | undefined = member.initializer ? this.of(member.initializer) : next;
      this.enumValues.set(member, value);
      next = typeof value === 'number' ? value + 1 : undefined;
    }
  }

  private evaluate(wrapped: Node, depth: number): Primitive | undefined {
    const { analysis } = this.plan;
    const node = unwrap(wrapped);
    const variable = analysis.bindings.resolved.get(node);
    if (depth > DEEPEST) return undefined;
    if (variable) return this.heldBy(variable, depth);
    switch (node.type) {
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value;
      case 'NullLiteral':
        return null;
      case 'UnaryExpression': {
        const value = this.evaluate(node.argument, depth + 1);
        return typeof value === 'number' ? { '-': -value, '+': value, '~': ~value }[node.operator as '-'] : undefined;
      }
      case 'BinaryExpression':
        return this.operate(node, depth + 1);
      default:
        return numberNamed(analysis.globalNameOf(node)) ?? stringOf(node);
    }
  }

  private operate(node: t.BinaryExpression, depth: number): Primitive | undefined {
    const left = this.evaluate(node.left, depth);
    const right = left === undefined ? undefined : this.evaluate(node.right, depth);
    return right === undefined ? undefined : OPERATORS[node.operator]?.(left as number, right as number);
  }

  private heldBy(variable: Variable, depth: number): Primitive | undefined {
    if (variable.kind === 'enumMember') return this.ofEnumMember(variable);
    const isConstant = variable.kind === 'const' && variable.isTopLevel && !variable.isAmbient;
    return isConstant && variable.constantValue ? this.evaluate(variable.constantValue, depth + 1) : undefined;
  }
}
