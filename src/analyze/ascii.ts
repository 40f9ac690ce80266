import { isJavaScriptGlobal } from '../builtins/names.ts';
import * as Trait from './points-to/traits.ts';
import type { Flow } from './points-to/flow.ts';
import { isMember, writtenKey } from '../syntax/nodes.ts';

/** The built-ins that can make other characters out of ASCII. */
const WIDENING = /^(fromCharCode|fromCodePoint|decodeURI\w*|unescape|atob|TextDecoder|toLocale\w+|stack|globalThis)$/;

/** Whether no string of the program can have anything but ASCII, not even one that the flow has lost track of. */
export function hasOnlyAscii(flow: Flow): boolean {
  const { bindings } = flow;
  const { callables, invocations } = flow.callGraph;
  const isExposed = [...callables.values()].some(
    (callable) =>
      callable.isExposed &&
      !callable.isUntraced &&
      !flow.heap.findSite(callable.node, 'function')?.hasEscaped &&
      !flow.classes.around(callable.node),
  );
  if (
    isExposed ||
    invocations.some(({ builtins }) => builtins.has('PHP')) ||
    flow.numbers.characters.some(({ bits }) => bits & Trait.NON_ASCII)
  )
    return false;
  if (
    bindings.variables.some(
      ({ isAmbient, isExported, isTypeOnly, file }) => !isTypeOnly && (isAmbient || (isExported && file.isInput)),
    )
  )
    return false;
  if (flow.heap.sites.some((site) => site.kind === 'class' && site.isExposed && !site.hasEscaped)) return false;
  for (const [node, parent] of bindings.parents) {
    const text =
      node.type === 'StringLiteral'
        ? node.value
        : node.type === 'TemplateElement'
          ? node.value.raw
          : node.type === 'Identifier'
            ? node.name
            : node.type === 'RegExpLiteral'
              ? node.pattern
              : '';
    // JSON.parse reads escapes.
    if (/[^\0-\x7f]/.test(text) || (node.type !== 'RegExpLiteral' && /\\[ux]|\\$/.test(text))) return false;
    const isTraced =
      isMember(parent) &&
      writtenKey(parent) === 'fromCharCode' &&
      flow.callGraph.calls.has(bindings.parents.get(parent)!);
    const isHosts =
      node.type === 'Identifier' &&
      /^(_[A-Z]|[A-Z_]+$|arg[cv]$)/.test(text) &&
      flow.cells.has(node) &&
      !bindings.resolved.has(node) &&
      !isJavaScriptGlobal(text);
    if ((WIDENING.test(text) && !isTraced) || isHosts) return false;
  }
  return true;
}
