// Narrows what a place holds to what one read of it can give, by the checker's type and the guards around it.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { isCall, isMember, unwrap } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import type { Copy } from './uses.ts';
import type { Flow } from './flow.ts';
import { Cell, type Site } from './graph.ts';
import { presentParts } from '../../check/static-type.ts';
import { declarationToGoBy, isTestedForAbsence, isTestedForKind } from './doubts.ts';

/** A parameter with a type of its own holds an unknown value only if it was given an `any`, which may be absent. */
function isGivenAny(flow: Flow, node: Node): boolean {
  const variable = flow.bindings.resolved.get(node);
  return (
    variable?.kind === 'parameter' &&
    !!(variable.identifier as t.Identifier).typeAnnotation &&
    !flow.typeOf(variable.identifier!).isAny
  );
}

export function narrow(flow: Flow, from: Cell, node: Node): Cell {
  const type = flow.typeOf(declarationToGoBy(flow, node) ?? node);
  const { typical, admitted: strict } = Trait.bitsOfType(type);
  const admitted = flow.checked.strictNullChecks ? strict : strict | Trait.NULLISH;
  // `never` is what the checker says where it has ruled out more than it can know.
  const isTrusted = !type.isAny && (presentParts(type).length > 0 || (type.parts.length > 0 && isCall(node)));
  let ruledOut: { null: boolean; undefined: boolean } | undefined;
  let bound: { least: number; isNonZero: boolean } | undefined;

  const mapBits = (given: number) => {
    // A hole is one only while it is in its array.
    let bits = given & Trait.HOLE ? (given & ~Trait.HOLE) | Trait.MISSING | Trait.UNDEFINED : given;
    if (isTrusted && !(given & Trait.UNTRUSTED)) {
      bits &= admitted;
      if (given & Trait.UNTRACED)
        bits =
          (bits & (Trait.ABSENT | Trait.LONE_SURROGATE | Trait.ALIASED | (strict === admitted ? 0 : Trait.NULLISH))) |
          typical |
          Trait.UNCHECKED |
          (isGivenAny(flow, node) || isTestedForAbsence(flow, node) ? Trait.STALE : 0);
      if (bits & Trait.UNCHECKED && isTestedForKind(flow, node))
        bits |= Trait.BOOLEAN | Trait.ANY_NUMBER | Trait.ANY_STRING;
    }
    if (bits & Trait.NULLISH) {
      ruledOut ??= flow.guards.ruledOut(node);
      if (ruledOut.undefined) bits &= ~(Trait.UNDEFINED | Trait.ABSENT);
      // Where a value has `null`, the PHP test for that turns away an `undefined` that the types deny too.
      if (ruledOut.null && given & Trait.NULL) bits &= ~(Trait.NULL | Trait.ABSENT);
    }
    if (bits & (Trait.NEGATIVE | Trait.ZERO)) {
      bound ??= flow.guards.lowerBound(node);
      if (bound.least >= 0) bits &= ~Trait.NEGATIVE;
      if (bound.isNonZero) bits &= ~Trait.ZERO;
    }
    return bits;
  };
  const admits = (site: Site, bits: number) => {
    if (bits & Trait.UNTRUSTED) return true;
    return (
      (admitted &
        (site.unknownTrait === Trait.UNKNOWN_FUNCTION
          ? Trait.UNKNOWN_FUNCTION | Trait.UNKNOWN_OBJECT
          : site.unknownTrait)) !==
      0
    );
  };
  return flow.graph.flow(
    from,
    new Cell(),
    mapBits,
    isTrusted && (admitted & Trait.UNKNOWN_REFERENCE) !== Trait.UNKNOWN_REFERENCE ? admits : undefined,
  );
}

/** The variables and members that an expression's value can come from unchanged. */
export function originsOf(wrapped: Node): Node[] {
  const node = unwrap(wrapped);
  switch (node.type) {
    case 'ConditionalExpression':
      return [...originsOf(node.consequent), ...originsOf(node.alternate)];
    case 'LogicalExpression':
      return [...originsOf(node.left), ...originsOf(node.right)];
    case 'SequenceExpression':
      return originsOf(node.expressions.at(-1)!);
    case 'AssignmentExpression':
      return originsOf(node.left.type.endsWith('Pattern') ? node.right : node.left);
    case 'AwaitExpression':
      return originsOf(node.argument);
    default:
      return node.type === 'Identifier' || isMember(node) || isCall(node) ? [node] : [];
  }
}

/** Notes that the value of an expression, which has been evaluated, is put somewhere. */
export function keep(flow: Flow, node: Node, where: Pick<Copy, 'into' | 'argument'> = {}): void {
  for (const origin of originsOf(node)) {
    const cell = flow.cells.get(origin);
    const variable = flow.bindings.resolved.get(origin);
    const base = !variable && isMember(origin) ? flow.cells.get(origin.object) : undefined;
    if (cell)
      flow.uses.copies.push({
        at: origin,
        cell,
        variable,
        holder: base && { cell: base, key: flow.keyOf(origin) },
        ...where,
      });
  }
}

/** Notes that what `holder` has under `key` is put somewhere. */
export function lend(
  flow: Flow,
  at: Node,
  cell: Cell,
  holder: Copy['holder'],
  where: Pick<Copy, 'into' | 'argument'> = {},
): Cell {
  const lent = flow.graph.union(cell);
  flow.uses.copies.push({ at, cell: lent, holder, ...where });
  return lent;
}
