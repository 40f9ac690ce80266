// Finds the regular expressions that need no RegExp object, and the matches that can be plain PHP lists.
import { isMember, perProgram, stringOf, unwrap, type Call, type Node, type Site, type State, type t } from '../compiler.ts';
import { accessesByKey } from '../classes/visibility.ts';
import { toPcre, type Pcre } from './regexp/to-pcre.ts';

export interface NativePatterns {
  /** By literal: each of its uses goes to a `preg_` function, so it is just that function's pattern. */
  literals: Map<Node, Pcre>;
  /** By the call that uses one. */
  calls: Map<Node, Pcre>;
  /** By the site of a match. */
  matches: Map<Site, Pcre>;
}

interface PatternUse {
  call: Call;
  method: string;
  subject: Node;
}

function useOf(reference: Node, state: State): PatternUse | undefined {
  const { bindings } = state.analysis;
  const [parent, child] = bindings.consumerOf(reference);
  const isReceiver = parent.type === 'MemberExpression' && parent.object === child;
  const call = isReceiver ? bindings.parents.get(parent) : parent;
  if (call?.type !== 'CallExpression' || !isMember(call.callee) || call.arguments.some(({ type }) => type === 'SpreadElement')) return undefined;
  const method = state.analysis.keyOf(call.callee) ?? '';
  if (isReceiver) return call.callee === parent && call.arguments.length === 1 && /^(test|exec)$/.test(method) ? { call, method, subject: call.arguments[0] } : undefined;
  const isPlain = (method === 'match' && call.arguments.length === 1) || (method === 'replace' && call.arguments.length === 2 && /^[^$\p{Cs}]*$/u.test(stringOf(call.arguments[1]) ?? '$'));
  return isPlain && call.arguments[0] === child ? { call, method, subject: call.callee.object } : undefined;
}

/** The program takes only groups from the match, by number or as `match.groups.name`. */
function isOnlyIndexed(site: Site | undefined, state: State): boolean {
  const { flow, bindings } = state.analysis;
  if (!site || site.isExposed || site.isEnumerated || site.isCompared || site.written.size > 0) return false;
  const holds = (node: Node) => flow.cells.get(node)?.sites.includes(site);
  const reads = (key: string) => (accessesByKey(state).get(key) ?? []).filter(([, object]) => holds(object));
  const isNamedRead = ([at, object]: [Node, Node]) => {
    const [parent, child] = bindings.consumerOf(at);
    return isMember(at) && isMember(parent) && parent.object === child && !parent.computed && !bindings.isWritten(parent) && flow.cells.get(object)!.sites.length === 1;
  };
  const isChanged = flow.mutations.some(({ receiver }) => holds(receiver)) || flow.hiddenMutations.some(({ cell }) => cell.sites.includes(site));
  return !isChanged && ['index', 'input', 'indices'].every((key) => reads(key).length === 0) && reads('groups').every(isNamedRead);
}

function find(literal: t.RegExpLiteral, found: NativePatterns, state: State): void {
  const { bindings, flow } = state.analysis;
  const [holder] = bindings.consumerOf(literal);
  const variable = holder.type === 'VariableDeclarator' ? bindings.resolved.get(holder.id) : undefined;
  const site = flow.findSite(literal, 'RegExp');
  if (!site || site.isExposed || /[yd]/.test(literal.flags) || (variable && variable.kind !== 'const') || variable?.references.length === 0) return;
  const uses = (variable?.references ?? [literal]).map((reference) => useOf(reference, state));
  if (!uses.every((use) => use !== undefined)) return;
  const subjects = uses.map(({ subject }) => state.analysis.valueOf(subject).present);
  const isGlobal = literal.flags.includes('g');
  const pcre = subjects.every((subject) => subject.is('string')) ? toPcre(literal.pattern, literal.flags.replace('g', ''), { asciiSubject: subjects.every(({ isAscii }) => isAscii) }) : undefined;
  const matchOf = ({ call }: PatternUse) => flow.findSite(unwrap(call), 'match');
  const isStateless = (use: PatternUse) => (use.method === 'replace' ? !(isGlobal && pcre!.canMatchEmpty) : !isGlobal && (use.method === 'test' || isOnlyIndexed(matchOf(use), state)));
  if (!pcre || !uses.every(isStateless)) return;
  found.literals.set(literal, pcre);
  for (const use of uses) {
    found.calls.set(use.call, pcre);
    if (use.method === 'exec' || use.method === 'match') found.matches.set(Object.assign(matchOf(use)!, { fixedForm: 'native' }), pcre);
  }
}

export const nativePatterns = perProgram((state) => {
  const found: NativePatterns = { literals: new Map(), calls: new Map(), matches: new Map() };
  for (const { node } of state.analysis.flow.sites) if (node.type === 'RegExpLiteral') find(node, found, state);
  return found;
});
