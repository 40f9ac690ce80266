// The uses of a regular expression that one of PHP's `preg_` functions can stand for: `re.test(text)`, `re.exec(text)`,
// `text.match(re)` and `text.replace(re, 'plain text')`.
import type { CallExpression, Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import type { Access } from '../../analyze/points-to/accesses.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import { isMember, stringOf, type Member } from '../../syntax/nodes.ts';

export interface PatternUse {
  call: CallExpression;
  method: string;
  subject: Node;
}

type MethodCall = CallExpression & { callee: Member };

const isMethodCall = (node: Node | undefined): node is MethodCall =>
  node?.type === 'CallExpression' &&
  isMember(node.callee) &&
  node.arguments.every(({ type }) => type !== 'SpreadElement');

function useAsReceiver(callee: Node, analysis: Analysis): PatternUse | undefined {
  const call = analysis.bindings.parents.get(callee);
  const method = analysis.keyOf(callee);
  const isPlain = isMethodCall(call) && call.callee === callee && call.arguments.length === 1;
  return isPlain && (method === 'test' || method === 'exec') ? { call, method, subject: call.arguments[0] } : undefined;
}

function useAsArgument(call: MethodCall, analysis: Analysis): PatternUse | undefined {
  const method = analysis.keyOf(call.callee);
  const [, replacement, ...more] = call.arguments;
  const isPlainText = replacement && more.length === 0 && /^[^$\p{Cs}]*$/u.test(stringOf(replacement) ?? '$');
  const isPlain = (method === 'match' && !replacement) || (method === 'replace' && isPlainText);
  return isPlain ? { call, method, subject: call.callee.object } : undefined;
}

/** `reference` is the literal, or the name of the constant that holds it. */
export function useOf(reference: Node, analysis: Analysis): PatternUse | undefined {
  const [parent, child] = analysis.bindings.consumerOf(reference);
  if (parent.type === 'MemberExpression' && parent.object === child) return useAsReceiver(parent, analysis);
  return isMethodCall(parent) && parent.arguments[0] === child ? useAsArgument(parent, analysis) : undefined;
}

/** The arrays that the program changes. */
export function changedSites({ flow }: Analysis): Set<Site> {
  const cells = [
    ...flow.uses.mutations.map(({ receiver }) => flow.cells.get(receiver)),
    ...flow.uses.hiddenMutations.map(({ cell }) => cell),
  ];
  return new Set(cells.flatMap((cell) => cell?.sites ?? []));
}

/** The program takes only groups from the match, by number or as `match.groups.name`. */
export function isOnlyIndexed(match: Site, analysis: Analysis): boolean {
  const { flow, bindings } = analysis;
  if (match.isExposed || match.isEnumerated || match.isCompared || match.written.size > 0) return false;
  const reads = (key: string) => analysis.accesses.to([match], key);
  const isNamedRead = ([at, object]: Access) => {
    const [parent, child] = bindings.consumerOf(at);
    const isRead = isMember(parent) && parent.object === child && !parent.computed && !bindings.isWritten(parent);
    return isMember(at) && isRead && flow.cells.get(object)!.sites.length === 1;
  };
  return ['index', 'input', 'indices'].every((key) => reads(key).length === 0) && reads('groups').every(isNamedRead);
}
