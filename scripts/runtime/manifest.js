// Reads the PHP in runtime/ and says, for each class, where it lies, what it offers and what it needs.
// `Str` lies in `text`, offers `::padStart()`, and that method needs `Utf16::length`.
import fs from 'node:fs';
import { parsePhp } from '../../src/php/parse.ts';
import { classFiles } from './class-files.js';
import { needsOf, nodesIn } from './needs.js';

const DECLARATIONS = new Set(['class', 'trait', 'interface', 'enum']);

/** The text of runtime/manifest.json. Each fact has a line of its own, so that changes to it merge well. */
export function manifestText() {
  const files = classFiles();
  const declarations = new Map(files.map(({ name, file }) => [name, declarationIn(file)]));
  if (declarations.size < files.length) throw new Error('Two folders of runtime/ hold a class of the same name');
  const entries = files.map(({ name, folder }) => {
    const declaration = declarations.get(name);
    const members = [...documentedProperties(declaration), ...declaration.body.flatMap(publicMembers)];
    return [name, { folder, members, ...needsOf(declaration, declarations) }];
  });
  return `${textOf(Object.fromEntries(entries), '')}\n`;
}

function textOf(value, indent) {
  if (typeof value === 'string' || Array.isArray(value)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(([key, item]) => `\n${inner}"${key}": ${textOf(item, inner)}`);
  return `{${lines.join(',')}\n${indent}}`;
}

function declarationIn(file) {
  const program = parsePhp(fs.readFileSync(file, 'utf8'));
  return [...nodesIn(program)].find(({ kind }) => DECLARATIONS.has(kind));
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
