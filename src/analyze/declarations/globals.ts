// The names that the program uses and does not declare, such as `Math.PI` and `globalThis.parseInt`.
import type { Node } from '@babel/types';
import { GLOBALS } from '../../builtins/names.ts';
import { isMember, unwrap, writtenKey } from '../../syntax/nodes.ts';
import type { Scopes } from '../scopes/bindings.ts';

/** Globals that programs test for, and that PHP does not have. */
export const OF_NODE =
  /^(window|document|self|global|process|Buffer|require|module|exports|define|navigator|Deno|Bun|Proxy|Intl|crypto|fetch|FinalizationRegistry|SharedArrayBuffer|URL|AbortController)$/;

/** `Math.PI` or `Error`, if the program does not declare the first name. */
export function globalNameOf(wrapped: Node, bindings: Scopes): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier') return bindings.resolved.has(node) ? undefined : node.name;
  if (!isMember(node)) return undefined;
  const key = writtenKey(node);
  const owner = key === undefined ? undefined : globalNameOf(node.object, bindings);
  if (owner === 'globalThis') return GLOBALS.has(key!) && !OF_NODE.test(key!) ? key : undefined;
  return owner && `${owner}.${key}`;
}
