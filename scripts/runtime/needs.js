// Finds what one class of the runtime needs. A need is a whole class (`RangeError`), one static method
// (`Num::toString`), or a key that is looked up on a value of unknown type (`.toString`, or `.*` for any).
//
// A class is needed where PHP would load it: after `new`, `extends`, `implements` or a trait's `use`, or before `::`.
// A type hint, `instanceof` and a comparison with `A::class` load nothing.
//
// Two tags in the PHP make a need depend on the keys that a program looks up:
// - `@forKeys a b` on a method: what it needs counts only for those keys. `0` is any number, `()` is the name of any
//   built-in method, and `*` is a key that is not known when compiling, which also counts as every other key.
// - `@methodsByKey` on a constant `[A::class => ['m']]`: the key `m` needs `A::m`, and nothing else in that class
//   needs `A` for naming `A::class`.
import { keyNeededBy } from '../../src/link/dynamic-keys.ts';

export function* nodesIn(node) {
  if (node === null || typeof node !== 'object') return;
  if (node.kind) yield node;
  for (const child of Object.values(node)) yield* nodesIn(child);
}

const sorted = (needs) => [...new Set(needs)].toSorted();
const nameOf = (node) => node?.name?.name ?? node?.name;
const docOf = (member) => member.leadingComments?.at(-1)?.value ?? '';
const keysOf = (member) => /@forKeys (.*?)(?: \*\/)?$/m.exec(docOf(member))?.[1].split(' ');
const isTable = (member) => docOf(member).includes('@methodsByKey');

/**
 * `bases` are its parent and its traits, and `needs` what all of it needs. A class that has no instances also has
 * `methods`, with what each public one needs, and `loads`, with what it needs whichever is used.
 */
export function needsOf(declaration, declarations) {
  const ours = (nodes) =>
    nodes
      .flat()
      .map(nameOf)
      .filter((name) => declarations.has(name));
  const traits = ours(declaration.body.flatMap((member) => member.traits ?? []));
  const bases = sorted([...ours([declaration.extends]), ...traits]);
  // A trait's code runs as part of the class that uses it, and is counted there.
  if (declaration.kind === 'trait') return { bases, needs: [] };
  const members = [declaration, ...traits.map((name) => declarations.get(name))].flatMap(({ body }) => body);
  const tabled = members
    .filter(isTable)
    .flatMap(({ constants }) => constants[0].value.items.map(({ key }) => key.what.name));
  const owner = { name: nameOf(declaration), members, declarations, tabled };
  const supertypes = [...bases, ...ours([declaration.implements])];
  const needs = sorted([...supertypes, ...tabled, ...members.flatMap((member) => foreignNeeds(member, owner))]);
  return { bases, needs, ...(isStatic(declaration, members) && partsOf(owner, supertypes)), ...byKey(owner) };
}

function isStatic({ kind, isFinal, extends: parent }, members) {
  const methods = members.filter((member) => member.kind === 'method');
  return kind === 'class' && isFinal && !parent && methods.length > 0 && methods.every((method) => method.isStatic);
}

function partsOf(owner, supertypes) {
  const data = owner.members.filter((member) => member.kind !== 'method' && !isTable(member));
  const methods = owner.members
    .filter((member) => member.kind === 'method' && member.visibility === 'public' && !keysOf(member))
    .map((method) => [nameOf(method), reachedFrom(method, owner)])
    .filter(([, needs]) => needs.length > 0);
  return {
    loads: sorted([...supertypes, ...data.flatMap((member) => foreignNeeds(member, owner))]),
    methods: Object.fromEntries(methods),
  };
}

function byKey(owner) {
  const rows = owner.members.flatMap((member) => {
    if (isTable(member)) return rowsOfTable(member);
    return (keysOf(member) ?? []).flatMap((key) => reachedFrom(member, owner).map((need) => [key, need]));
  });
  const keys = sorted(rows.map(([key]) => key));
  const needsFor = (key) => sorted(rows.filter((row) => row[0] === key).map(([, need]) => need));
  return keys.length > 0 && { keys: Object.fromEntries(keys.map((key) => [key, needsFor(key)])) };
}

function rowsOfTable({ constants: [{ value: table }] }) {
  return table.items.flatMap(({ key, value: names }) =>
    names.items.map(({ value: { value: name } }) => [name, `${key.what.name}::${name}`]),
  );
}

/** What a method needs of other classes, itself or through the methods of its own class. */
function reachedFrom(start, owner) {
  const reached = new Set([start]);
  for (const method of reached) {
    const needs = directNeeds(method, owner);
    const isCalled = (member) => member.kind === 'method' && needs.includes(`${owner.name}::${nameOf(member)}`);
    for (const callee of owner.members.filter(isCalled)) if (!keysOf(callee)) reached.add(callee);
  }
  return sorted([...reached].flatMap((method) => foreignNeeds(method, owner)));
}

function foreignNeeds(member, owner) {
  return directNeeds(member, owner).filter((need) => need.split('::')[0] !== owner.name);
}

function directNeeds(member, { name: self, declarations, tabled }) {
  const nodes = [...nodesIn(member)];
  const comparisons = nodes.filter(({ kind, type }) => kind === 'bin' && (type === '===' || type === '!=='));
  const compared = new Set(comparisons.flatMap(({ left, right }) => [left, right]));
  const classOf = ({ what }) => {
    if (what.kind === 'selfreference' || what.kind === 'staticreference') return self;
    return what.kind === 'name' && declarations.has(what.name) ? what.name : undefined;
  };
  return nodes.flatMap((node) => {
    if (node.kind === 'new') return classOf(node) ?? [];
    if (node.kind === 'call') return node.what.what?.name === 'Dynamic' ? (keyNeededBy(node) ?? []) : [];
    if (node.kind !== 'staticlookup' || !classOf(node)) return [];
    if (nameOf(node.offset) !== 'class') return `${classOf(node)}::${nameOf(node.offset)}`;
    return compared.has(node) || tabled.includes(classOf(node)) ? [] : classOf(node);
  });
}
