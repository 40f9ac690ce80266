// Every member that the checker's ES2024 library declares, and what the compiler makes of a use of it.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from '@babel/parser';
import { root } from '../harness/php.ts';

/** These have no global of their name. */
const INSTANCES = { Generator: '(function* () {})()', AsyncGenerator: '(async function* () {})()' };
const SAMPLES = {
  String: `'é'`,
  Number: '1.5',
  Boolean: 'true',
  BigInt: '1n',
  Symbol: 'Symbol()',
  Array: '[1.5]',
  Object: '({ a: 1 })',
  Function: '((a: number) => a)',
  Promise: 'Promise.resolve(1)',
  DataView: 'new DataView(new ArrayBuffer(8))',
  WeakRef: 'new WeakRef({})',
  AggregateError: 'new AggregateError([])',
  ...INSTANCES,
};

function libraryFiles() {
  const scope = path.join(root, 'node_modules/@typescript');
  const folder = fs
    .readdirSync(scope)
    .map((name) => path.join(scope, name, 'lib'))
    .find((lib) => fs.existsSync(path.join(lib, 'lib.es5.d.ts')));
  const names = new Set(['es2024']);
  const texts = [];
  for (const name of names) {
    texts.push(fs.readFileSync(path.join(folder, `lib.${name}.d.ts`), 'utf8'));
    for (const [, next] of texts.at(-1).matchAll(/<reference lib="([^"]+)"/g)) names.add(next);
  }
  return texts;
}

function keyOf({ key, computed }) {
  return computed ? `[Symbol.${key.property.name}]` : key && (key.name ?? key.value);
}

function accessOf(receiver, name) {
  const object = receiver === '1.5' ? '(1.5)' : receiver;
  if (/^[\w$]+$/.test(name)) return `${object}.${name}`;
  return object + (name[0] === '[' ? name : `[${JSON.stringify(name)}]`);
}

/** `{ owner, name, isStatic, isMethod, source }`, where `source` is an expression that uses the member. */
export function declaredMembers() {
  const statements = libraryFiles().flatMap(
    (text) => parse(text, { plugins: [['typescript', { dts: true }]], errorRecovery: true }).program.body,
  );
  const variables = statements
    .filter(({ type }) => type === 'VariableDeclaration')
    .map(({ declarations }) => declarations[0].id);
  const staticOwners = new Map(
    variables.map(({ name, typeAnnotation }) => [typeAnnotation.typeAnnotation.typeName?.name, name]),
  );
  const found = new Map();
  const add = (owner, name, isStatic, isMethod) => {
    const receiver = isStatic ? owner : (SAMPLES[owner] ?? `new ${owner}()`);
    const access = owner ? accessOf(receiver, name) : name;
    found.set(`${owner} ${isStatic} ${name}`, {
      owner,
      name,
      isStatic,
      isMethod,
      source: isMethod ? `${access}(...args)` : access,
    });
  };
  const addInterface = ({ id: { name }, body }) => {
    const isStatic = staticOwners.has(name);
    if (!isStatic && !variables.some((variable) => variable.name === name) && !(name in INSTANCES)) return;
    for (const member of body.body) {
      const key = keyOf(member);
      const isMethod = member.type === 'TSMethodSignature' && member.kind === 'method';
      if (key && key !== 'prototype') add(isStatic ? staticOwners.get(name) : name, key, isStatic, isMethod);
    }
  };
  for (const node of statements) {
    if (node.type === 'TSDeclareFunction') add('', node.id.name, true, true);
    if (node.type === 'TSModuleDeclaration' && node.id.name !== 'Intl') {
      for (const { type, id } of node.body.body)
        if (type === 'TSDeclareFunction') add(node.id.name, id.name, true, true);
    }
    if (node.type === 'TSInterfaceDeclaration') addInterface(node);
  }
  return [...found.values()];
}
