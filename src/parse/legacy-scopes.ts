// Two places where TypeScript 0.8 resolved a name differently. The checker's text is changed so that it agrees.
import { isFunction, isBinding, isReferenced, VISITOR_KEYS, type File, type Function, type Node } from '@babel/types';
import type { Edit } from './text-edits.ts';
import { walk } from './walk.ts';

/** Cheap tests that spare most files the walk. */
const DECLARE_IN_MODULE = [/\bmodule\s+[\w$.]+\s*\{/, /\bdeclare\s/];
const DEFAULT_THAT_CALLS_ITS_NAME = /[(,]\s*(\w+)\??\s*(?::[^=;(){}]{1,80})?=\s*\1\s*\(/;

/** A letter that no program is likely to have in a name. */
const MARK = '\u02B9';

export function scopeEdits(ast: File, text: string): Edit[] {
  const edits: Edit[] = [];
  if (!DECLARE_IN_MODULE.every((pattern) => pattern.test(text)) && !DEFAULT_THAT_CALLS_ITS_NAME.test(text))
    return edits;
  walk(ast, (node) => {
    for (const { start } of unexportedDeclarations(node)) {
      if (text.startsWith('declare', start!)) edits.push({ start: start!, text: 'export ' });
    }
    if (isFunction(node)) edits.push(...parameterEdits(node));
    return !(node.type === 'TSModuleDeclaration' && node.declare);
  });
  return edits;
}

/** In `module M { declare function f(); }`, `M.f` was visible. There is room for `export` only in place of `declare`. */
export function unexportedDeclarations(node: Node): Node[] {
  if (node.type !== 'TSModuleDeclaration' || node.kind !== 'module' || node.declare) return [];
  let { body } = node;
  while (body?.type === 'TSModuleDeclaration') body = body.body;
  return (body?.body ?? []).filter((each) => each.type !== 'TSModuleDeclaration' && 'declare' in each && each.declare);
}

/**
 * In `function f(file = file('a'))` the call meant the outer function, as it does in PHP. The checker sees the
 * parameter under another name, and the callee gets `extra.legacyOuterName`.
 */
function parameterEdits(owner: Function): Edit[] {
  return owner.params.flatMap((param) => {
    if (param.type !== 'AssignmentPattern' || param.right.type !== 'CallExpression') return [];
    const { left } = param;
    const { callee } = param.right;
    if (left.type !== 'Identifier' || callee.type !== 'Identifier' || callee.name !== left.name) return [];
    callee.extra = { ...callee.extra, legacyOuterName: true };
    const uses = [owner.body, ...owner.params.filter((other) => other.start! > param.start!)].flatMap((part) =>
      variablesNamed(left.name, part),
    );
    return [left, ...uses].map(({ start }) => ({ start: start! + left.name.length - 1, text: MARK }));
  });
}

/** Inner variables of the same name are included: renaming all of them alike changes no meaning. */
function variablesNamed(name: string, root: Node): Node[] {
  const found: Node[] = root.type === 'Identifier' && root.name === name ? [root] : [];
  walk(root, (parent) => {
    const children = (VISITOR_KEYS[parent.type] ?? []).flatMap(
      (key) => Reflect.get(parent, key) as Node | Node[] | null,
    );
    for (const child of children) {
      if (child?.type !== 'Identifier' || child.name !== name) continue;
      if (isReferenced(child, parent) || isBinding(child, parent)) found.push(child);
    }
  });
  return found;
}
