// Values that are known when compiling.
import {
  numberNamed,
  php,
  stringOf,
  unwrap,
  type Expression,
  type Node,
  type Path,
  type State,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { isConstant } from '../../shared/code/expressions.ts';

type Primitive = string | number | boolean | null;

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
const DEEPEST = 200;
const enumValues = new WeakMap<Node, Primitive | undefined>();

export function enumValueOf(member: Variable, state: State): Primitive | undefined {
  if (member.kind !== 'enumMember') return undefined;
  const [declaration] = member.declarations;
  if (!enumValues.has(declaration)) {
    const { members } = state.facts.scopes.parents.get(declaration) as t.TSEnumDeclaration;
    for (const each of members) enumValues.set(each, undefined);
    let previous: Primitive | undefined = -1;
    for (const each of members) {
      previous = each.initializer
        ? primitiveOf(each.initializer, state)
        : typeof previous === 'number'
          ? previous + 1
          : undefined;
      enumValues.set(each, previous);
    }
  }
  return enumValues.get(declaration);
}

/** The expression of a constant that is declared at the top of a file or namespace. */
function topLevelValueOf(variable: Variable | undefined): Node | undefined {
  return variable?.kind === 'const' && variable.isTopLevel && !variable.isAmbient ? variable.constantValue : undefined;
}

export function primitiveOf(wrapped: Node, state: State, depth = 0): Primitive | undefined {
  const node = unwrap(wrapped);
  const of = (part: Node) => (depth < DEEPEST ? primitiveOf(part, state, depth + 1) : undefined);
  const variable = state.facts.scopes.resolved.get(node);
  if (variable)
    return variable.kind === 'enumMember'
      ? enumValueOf(variable, state)
      : topLevelValueOf(variable) && of(variable.constantValue!);
  switch (node.type) {
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NullLiteral':
      return null;
    case 'UnaryExpression': {
      const value = of(node.argument);
      return typeof value === 'number' ? { '-': -value, '+': value, '~': ~value }[node.operator as '-'] : undefined;
    }
    case 'BinaryExpression': {
      const left = of(node.left);
      const right = left === undefined ? undefined : of(node.right);
      return right === undefined ? undefined : OPERATORS[node.operator]?.(left as number, right as number);
    }
    default:
      return numberNamed(state.facts.globalNameOf(node)) ?? stringOf(node);
  }
}

/** A primitive, or a PHP list of such data. */
export function isConstantData(wrapped: Node, state: State): boolean {
  const node = unwrap(wrapped);
  if (node.type !== 'ArrayExpression') return primitiveOf(node, state) !== undefined;
  const site = state.facts.siteAt(node, 'array');
  return (
    (!site || state.plan.arrays.formOf(site) === 'native') &&
    node.elements.every((item) => !!item && isConstantData(item, state))
  );
}

/** Constant data as a constant expression: as it is written if PHP allows that, and else worked out. */
export function lowerConstant(path: Path, state: State): Expression {
  const code = state.lower(path);
  return isConstant(code) ? code : evaluated(path.node, state);
}

function evaluated(wrapped: Node, state: State): Expression {
  const node = unwrap(wrapped);
  return node.type === 'ArrayExpression'
    ? php.array(node.elements.map((item) => evaluated(item!, state)))
    : php.literal(primitiveOf(node, state));
}
