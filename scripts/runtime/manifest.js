// Reads the PHP in runtime/ and says, for each class, where it lies, what it needs and what it offers.
// A class is needed where PHP would load it: after `new`, `extends`, `implements` or a trait's `use`, or before `::`.
// A type hint or `instanceof` loads nothing, so `$value instanceof Date` does not ship `Date`.
import fs from 'node:fs';
import { parsePhp } from '../../src/php/parse.ts';
import { classFiles } from './class-files.js';

const DECLARATIONS = new Set(['class', 'trait', 'interface', 'enum']);

/** The text of runtime/manifest.json. Each fact has a line of its own, so that changes to it merge well. */
export function manifestText() {
  const files = classFiles();
  const names = new Set(files.map(({ name }) => name));
  if (names.size < files.length) throw new Error('Two folders of runtime/ hold a class of the same name');
  const entries = files.map(({ name, folder, file }) => {
    const facts = Object.entries({ folder, ...describe(declarationIn(file), names) });
    const lines = facts.map(([key, value]) => `    "${key}": ${JSON.stringify(value)}`);
    return `  "${name}": {\n${lines.join(',\n')}\n  }`;
  });
  return `{\n${entries.join(',\n')}\n}\n`;
}

function declarationIn(file) {
  const program = parsePhp(fs.readFileSync(file, 'utf8'));
  return [...nodesIn(program)].find(({ kind }) => DECLARATIONS.has(kind));
}

function* nodesIn(node) {
  if (node === null || typeof node !== 'object') return;
  if (node.kind) yield node;
  for (const child of Object.values(node)) yield* nodesIn(child);
}

function describe(declaration, names) {
  const ours = (nodes) => {
    const found = nodes.filter((node) => node?.kind === 'name' && names.has(node.name)).map(({ name }) => name);
    return [...new Set(found)].filter((name) => name !== declaration.name.name).toSorted();
  };
  return {
    bases: ours([declaration.extends, ...declaration.body.flatMap((member) => member.traits ?? [])].flat()),
    needs: ours([...nodesIn(declaration)].flatMap(classesLoadedBy)),
    members: [...documentedProperties(declaration), ...declaration.body.flatMap(publicMembers)],
  };
}

function classesLoadedBy(node) {
  if (node.kind === 'new' || node.kind === 'staticlookup') return [node.what];
  if (node.kind === 'traituse') return node.traits;
  return DECLARATIONS.has(node.kind) ? [node.extends, node.implements].flat() : [];
}

function documentedProperties({ leadingComments = [] }) {
  const tags = leadingComments.flatMap(({ value }) => [...value.matchAll(/@property(?:-read)? [^$\n]*(\$\w+)/g)]);
  return tags.map(([, property]) => property);
}

const PUBLIC_FLAG = 1;

/** A method is `name()` or `::name()`, a property `$name`, and a constant or a case its bare name. */
function publicMembers(member) {
  if (member.kind === 'enumcase') return [member.name.name];
  const promoted = (member.arguments ?? [])
    .filter(({ flags }) => flags & PUBLIC_FLAG)
    .map(({ name }) => `$${name.name}`);
  if (member.visibility !== 'public') return promoted;
  if (member.kind === 'method') return [`${member.isStatic ? '::' : ''}${member.name.name}()`, ...promoted];
  if (member.kind === 'classconstant') return member.constants.map(({ name }) => name.name);
  return member.properties.map(({ name }) => `$${name.name}`);
}
