// Types are evidence, within a contract. A value is taken to be of its declared type, which tells apart what one generic
// function or container mixes, and says what unknown values are. A value that has come through `any`, a cast or unchecked
// code carries the trait `UNTRUSTED` wherever it goes, and no type says anything about it or about what is read from it.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { presentParts, staticType, type StaticType, type TypePart } from '../../check/static-type.ts';
import { isCall, isMember, unwrap, type Member } from '../../syntax/nodes.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import type { Site } from './site.ts';
import type { Path } from './paths.ts';
import * as Trait from './traits.ts';

export function distrusted(flow: Flow, cell: Cell): Cell {
  const result = flow.graph.union(cell);
  flow.graph.add(result, Trait.UNTRUSTED);
  return result;
}

/** `to` is no more trusted than `from`, as an item is no more than its array. Gives `to`. */
export function inheritTrust(flow: Flow, from: Cell, to: Cell): Cell {
  flow.graph.when(from, Trait.UNTRUSTED, () => flow.graph.add(to, Trait.UNTRUSTED));
  return to;
}

/** `any` and `unknown`, but not a type parameter. */
export const isUnchecked = ({ parts }: StaticType): boolean =>
  parts.some(({ kind, parameter }) => kind === 'any' && !parameter);

/** What is left of `from` at a node that has a type: a call, an `await`, or a name that is being declared. */
export function narrow(flow: Flow, from: Cell, node: Node): Cell {
  const type = flow.typeOf(node);
  const to = ofType(flow, from, type, isCall(node));
  if (isUnchecked(type)) flow.graph.add(to, Trait.UNTRUSTED);
  return to;
}

/** A variable goes by its declared type. The checker's narrowing is left out, since calls and loose guards can undo it. */
export function narrowVariable(flow: Flow, from: Cell, read: Node): Cell {
  const variable = flow.bindings.resolved.get(read)!;
  const isTyped = /^(var|let|const|parameter)$/.test(variable.kind);
  const declared = isTyped && variable.identifier ? flow.checked.types.get(variable.identifier) : undefined;
  const to = ofType(flow, from, declared ?? flow.typeOf(read));
  const isAssignedElsewhere = () =>
    variable.writes.some((write) => flow.bindings.routineOf(write) !== flow.bindings.routineOf(read));
  if (declared && variable.isCaptured && isAssignedElsewhere())
    whenNotNarrowed(flow, read, [declared], [to], () => flow.graph.add(to, Trait.UNTRUSTED));
  return to;
}

/** A member goes by the type that it has where it is tested or assigned, which is before the checker narrows it. */
export function narrowMember(flow: Flow, from: Cell, read: Member): Cell {
  const path = flow.versions.pathOf(read);
  const own = flow.typeOf(read);
  const types = new Set([own, ...(path?.narrowedAt ?? []).map((source) => flow.typeOf(source))]);
  const declared = types.size > 1 ? staticType([...types].flatMap(({ parts }) => parts)) : own;
  const to = ofType(flow, from, declared);
  const distrust = () => flow.graph.add(to, Trait.UNTRUSTED);
  const denied = deniedBy(flow, declared);
  flow.graph.when(from, denied, () => {
    if (from.bits & (Trait.UNTRACED | Trait.UNTRUSTED)) return;
    flow.unwidened.assume({ read, denied }, () => flow.graph.add(from, Trait.UNTRUSTED));
  });
  if (isUnchecked(declared)) distrust();
  else if (path && types.size > 1)
    whenNotNarrowed(flow, read, [...types], [to, flow.versions.at(read) ?? to], () =>
      flow.stablePaths.assume({ path, routine: flow.bindings.routineOf(read).node }, distrust),
    );
  return to;
}

/** The checker narrows `const { next } = this` as it does `this.next`, so the same calls can undo that. */
export function distrustIfUnstable(flow: Flow, part: Cell, element: Node): void {
  const path = pathOfPart(flow, element);
  const routine = flow.bindings.routineOf(element).node;
  if (path?.narrowedAt.length) flow.stablePaths.assume({ path, routine }, () => flow.graph.add(part, Trait.UNTRUSTED));
}

/** The path that a property or an element of a pattern reads. */
function pathOfPart(flow: Flow, element: Node): Path | undefined {
  const pattern = flow.bindings.parents.get(element)!;
  const key =
    pattern.type === 'ArrayPattern' ? pattern.elements.findIndex((each) => each === element) : flow.keyOf(element);
  return key === undefined ? undefined : pathOfPattern(flow, pattern)?.members.get(String(key));
}

function pathOfPattern(flow: Flow, pattern: Node): Path | undefined {
  const outer = flow.bindings.parents.get(pattern)!;
  if (outer.type === 'ObjectProperty') return pathOfPart(flow, outer);
  if (outer.type === 'ArrayPattern') return pathOfPart(flow, pattern);
  return outer.type === 'VariableDeclarator' && outer.init ? flow.versions.pathOf(outer.init) : undefined;
}

/** Runs `action` once, if the checker has narrowed one of the `wider` types at a read, and all the cells can be more. */
function whenNotNarrowed(flow: Flow, read: Node, wider: StaticType[], cells: Cell[], action: () => void): void {
  const own = flow.typeOf(read);
  if (wider.some((type) => hasOtherVariants(type, own))) return action();
  const admitsObjects = Trait.bitsOfType(own).admitted & Trait.UNKNOWN_REFERENCE;
  const denied = deniedBy(flow, own) | (admitsObjects ? 0 : Trait.UNKNOWN_REFERENCE);
  const kindsIn = ({ bits, sites }: Cell) => sites.reduce((kinds, site) => kinds | site.unknownTrait, bits);
  const found = flow.graph.derive(cells, (...each) => {
    const bits = each.reduce((common, cell) => common & kindsIn(cell), -1);
    // Every type lets an `undefined` through that is marked as missing.
    return bits & denied & ~(bits & Trait.MISSING ? Trait.UNDEFINED : 0) ? Trait.UNTRUSTED : 0;
  });
  flow.graph.when(found, Trait.UNTRUSTED, action);
}

/** The primitives that a type rules out. */
function deniedBy({ checked }: Flow, type: StaticType): number {
  const nullish = checked.strictNullChecks ? Trait.NULL | Trait.UNDEFINED : 0;
  return (Trait.PRIMITIVE | nullish) & ~Trait.bitsOfType(type).admitted;
}

/** The checker has picked some variants of a union, or a subclass, and types their members accordingly. */
function hasOtherVariants(declared: StaticType, narrowed: StaticType): boolean {
  const keysOf = ({ parts }: StaticType) =>
    parts.filter(({ kind }) => kind === 'object' || kind === 'array').map(({ symbol, kind }) => symbol ?? kind);
  const [all, kept] = [keysOf(declared), keysOf(narrowed)];
  return kept.length > 0 && (all.length > kept.length || all.some((key) => !kept.includes(key)));
}

/** `mayBeVoid` says that a type of nothing but `undefined` is believed too. */
export function ofType(flow: Flow, from: Cell, type: StaticType, mayBeVoid = false): Cell {
  const withoutHoles = (bits: number) =>
    bits & Trait.HOLE ? (bits & ~Trait.HOLE) | Trait.MISSING | Trait.UNDEFINED : bits;
  // `never` is what the checker says where it has ruled out more than it can know.
  const saysSomething = !type.isAny && (presentParts(type).length > 0 || (type.parts.length > 0 && mayBeVoid));
  if (!saysSomething) return flow.graph.flow(from, new Cell(), withoutHoles);
  const { typical, admitted: strict } = Trait.bitsOfType(type);
  const nullish = flow.checked.strictNullChecks ? 0 : Trait.NULLISH;
  const admitted = strict | nullish;
  const mapBits = (given: number) => {
    const bits = withoutHoles(given);
    if (given & Trait.UNTRUSTED) return bits;
    if (!(given & Trait.UNTRACED)) return bits & admitted;
    const kept = bits & admitted & (Trait.ABSENT | Trait.LONE_SURROGATE | Trait.ALIASED | nullish);
    return kept | (typical & (bits | Trait.NULL | Trait.BIGINT));
  };
  // An interface can describe a function too.
  const kinds = admitted & Trait.UNKNOWN_OBJECT ? admitted | Trait.UNKNOWN_FUNCTION : admitted;
  const admits = (site: Site, bits: number) => (bits & Trait.UNTRUSTED) !== 0 || (kinds & site.unknownTrait) !== 0;
  const admitsAll = (kinds & Trait.UNKNOWN_REFERENCE) === Trait.UNKNOWN_REFERENCE;
  return flow.graph.flow(from, new Cell(), mapBits, admitsAll ? undefined : admits);
}

/** A cast is a claim that the checker has not tested, unless it names a literal's type. */
export function cast(flow: Flow, from: Cell, node: t.TSAsExpression | t.TSTypeAssertion): Cell {
  const name = node.typeAnnotation.type === 'TSTypeReference' ? node.typeAnnotation.typeName : undefined;
  const operand = node.expression;
  const isEmptyList = operand.type === 'ArrayExpression' && operand.elements.length === 0 && flow.typeOf(node).isArray;
  if ((name as t.Identifier | undefined)?.name === 'const' || isEmptyList) return from;
  return verified(flow, from, flow.typeOf(node)) ?? distrusted(flow, from);
}

/** A primitive that can only be of the type which is claimed for it needs no trust. Undefined for other types. */
function verified(flow: Flow, from: Cell, type: StaticType): Cell | undefined {
  const isPlain = ({ kind, literal }: TypePart) => /^(string|number|boolean)$/.test(kind) && literal === undefined;
  if (type.parts.length === 0 || !type.parts.every(isPlain)) return undefined;
  const denied =
    (Trait.PRIMITIVE | Trait.UNKNOWN_REFERENCE | Trait.NULLISH) &
    ~Trait.bitsOfType(type).typical &
    ~Trait.LONE_SURROGATE;
  const to = flow.graph.flow(from, new Cell(), (bits) =>
    bits & denied ? bits | Trait.UNTRUSTED : bits & ~Trait.UNTRUSTED,
  );
  flow.graph.onSite(from, () => flow.graph.add(to, Trait.UNTRUSTED));
  return to;
}

/** `a!` is still `undefined` or `null` where it was, though the types that follow deny it. */
export function assertedPresent(flow: Flow, from: Cell): Cell {
  return flow.graph.flow(from, new Cell(), (bits) => {
    const missing = bits & Trait.UNDEFINED ? Trait.MISSING : 0;
    return bits | missing | (bits & Trait.NULL ? Trait.UNTRUSTED : 0);
  });
}

/** The object that a member access, a method call or the property of a pattern is about. */
function objectOf(flow: Flow, at: Node): Node | undefined {
  const member = isCall(at) ? unwrap(at.callee) : at;
  if (isMember(member)) return member.object;
  return member.type === 'ObjectProperty' ? flow.bindings.parents.get(member) : undefined;
}

/**
 * The types say that the member is there, so an object without it is of another variant of a union, and never gets here.
 * That holds only while the object is trusted: `otherwise` runs if it turns out not to be.
 */
export function isRuledOut(flow: Flow, site: Site, at: Node, otherwise?: () => void): boolean {
  const object = objectOf(flow, at);
  const cell = object && flow.cells.get(object);
  if (!cell || cell.bits & Trait.UNTRUSTED || !isRequired(flow, isCall(at) ? unwrap(at.callee) : at)) return false;
  if (site.kind !== 'instance' && site.node.type !== 'ObjectExpression') return false;
  if (otherwise) flow.graph.when(cell, Trait.UNTRUSTED, otherwise);
  return true;
}

function isRequired(flow: Flow, member: Node): boolean {
  if (member.type === 'ObjectProperty' && member.value.type === 'Identifier') {
    const bound = flow.typeOf(member.value);
    return flow.checked.strictNullChecks && !bound.isAny && !bound.isNullable;
  }
  const symbol = flow.checked.symbols.get(member);
  return !!symbol && !symbol.isOptional && symbol.name === flow.keyOf(member);
}
