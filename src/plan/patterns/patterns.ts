// Finds the regular expressions that need no RegExp object, and the matches that can be plain PHP lists.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Access } from '../../analyze/points-to/accesses.ts';
import type { Site } from '../../analyze/points-to/graph.ts';
import { isMember, stringOf, type Call } from '../../syntax/nodes.ts';
import type { Basis } from '../basis.ts';
import { toPcre, type Pcre } from './pcre/to-pcre.ts';

export interface Patterns {
  /** By literal: each of its uses goes to a `preg_` function, so it is just that function's pattern. */
  literals: Map<Node, Pcre>;
  /** By the call that uses one. */
  calls: Map<Node, Pcre>;
  /** The calls of `exec` and `match` that give a plain list, though they need the runtime. */
  captures: Set<Node>;
  /** The matches that are plain lists, with the number of each named group. */
  matches: Map<Site, Map<string, number>>;
}

interface PatternUse {
  call: Call;
  method: string;
  subject: Node;
}

function useOf(reference: Node, plan: Basis): PatternUse | undefined {
  const scopes = plan.analysis.bindings;
  const [parent, child] = scopes.consumerOf(reference);
  const isReceiver = parent.type === 'MemberExpression' && parent.object === child;
  const call = isReceiver ? scopes.parents.get(parent) : parent;
  if (
    call?.type !== 'CallExpression' ||
    !isMember(call.callee) ||
    call.arguments.some(({ type }) => type === 'SpreadElement')
  )
    return undefined;
  const method = plan.analysis.keyOf(call.callee) ?? '';
  if (isReceiver)
    return call.callee === parent && call.arguments.length === 1 && /^(test|exec)$/.test(method)
      ? { call, method, subject: call.arguments[0] }
      : undefined;
  const isPlain =
    (method === 'match' && call.arguments.length === 1) ||
    (method === 'replace' && call.arguments.length === 2 && /^[^$\p{Cs}]*$/u.test(stringOf(call.arguments[1]) ?? '$'));
  return isPlain && call.arguments[0] === child ? { call, method, subject: call.callee.object } : undefined;
}

function changedSites({ analysis: { flow } }: Basis): Set<Site> {
  const cells = [
    ...flow.uses.mutations.map(({ receiver }) => flow.cells.get(receiver)),
    ...flow.uses.hiddenMutations.map(({ cell }) => cell),
  ];
  return new Set(cells.flatMap((cell) => cell?.sites ?? []));
}

/** The program takes only groups from the match, by number or as `match.groups.name`. */
function isOnlyIndexed(site: Site | undefined, changed: Set<Site>, plan: Basis): boolean {
  const { flow, bindings: scopes } = plan.analysis;
  if (!site || site.isExposed || site.isEnumerated || site.isCompared || site.written.size > 0) return false;
  const reads = (key: string) => plan.analysis.accesses.to([site], key);
  const isNamedRead = ([at, object]: Access) => {
    const [parent, child] = scopes.consumerOf(at);
    return (
      isMember(at) &&
      isMember(parent) &&
      parent.object === child &&
      !parent.computed &&
      !scopes.isWritten(parent) &&
      flow.cells.get(object)!.sites.length === 1
    );
  };
  return (
    !changed.has(site) &&
    ['index', 'input', 'indices'].every((key) => reads(key).length === 0) &&
    reads('groups').every(isNamedRead)
  );
}

function find(literal: t.RegExpLiteral, found: Patterns, changed: Set<Site>, plan: Basis): void {
  const { bindings: scopes, flow } = plan.analysis;
  const [holder] = scopes.consumerOf(literal);
  const variable = holder.type === 'VariableDeclarator' ? scopes.resolved.get(holder.id) : undefined;
  const site = flow.heap.findSite(literal, 'RegExp');
  if (!site || (variable && variable.kind !== 'const')) return;
  const references = variable?.references ?? [literal];
  const uses = references.flatMap((reference) => useOf(reference, plan) ?? []);
  const isGlobal = literal.flags.includes('g');
  const onText = uses.filter(({ subject }) => plan.values.of(subject).present.is('string'));
  const listed = onText.filter(
    ({ call, method }) =>
      (method === 'exec' || (method === 'match' && !isGlobal)) &&
      isOnlyIndexed(flow.heap.findSite(call, 'match'), changed, plan),
  );
  for (const { call } of listed) {
    found.captures.add(call);
    const match = flow.heap.findSite(call, 'match')!;
    found.matches.set(match, namedGroups(literal));
  }
  if (site.isExposed || references.length === 0 || onText.length < references.length) return;
  const pcre = toPcre(literal.pattern, literal.flags.replace('g', ''), {
    asciiSubject: uses.every(({ subject }) => plan.values.of(subject).isAscii),
  });
  const isStateless = (use: PatternUse) =>
    use.method === 'replace'
      ? !(isGlobal && pcre!.canMatchEmpty)
      : !isGlobal && (use.method === 'test' || listed.includes(use));
  if (!pcre || !uses.every(isStateless)) return;
  found.literals.set(literal, pcre);
  for (const { call } of uses) found.calls.set(call, pcre);
}

function namedGroups({ pattern }: t.RegExpLiteral): Map<string, number> {
  const groups = pattern.replace(/\\.|\[(\\.|[^\]\\])*\]/g, 'x').matchAll(/\((?!\?)|\(\?<(?![=!])([^>]*)>/g);
  return new Map([...groups].flatMap(([, name], index) => (name ? [[name, index + 1] as const] : [])));
}

export function findPatterns(plan: Basis): Patterns {
  const found: Patterns = { literals: new Map(), calls: new Map(), captures: new Set(), matches: new Map() };
  if (!plan.allows('pcrePattern')) return found;
  const changed = changedSites(plan);
  for (const { node } of plan.analysis.flow.heap.sites)
    if (node.type === 'RegExpLiteral') find(node, found, changed, plan);
  return found;
}
