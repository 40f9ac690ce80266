// Finds the regular expressions that need no RegExp object, and the matches that can be plain PHP lists. In
// `const WORD = /\w+/; WORD.test(text)`, the constant is just the pattern that `preg_match` gets.
import type { Node, RegExpLiteral } from '@babel/types';
import type { Site } from '../../analyze/points-to/site.ts';
import { groupsOf } from '../../builtins/pattern-groups.ts';
import type { Basis } from '../basis.ts';
import { general, type Explanation, type Reason } from '../explanation.ts';
import { toPcre, type Pcre } from './pcre/to-pcre.ts';
import { changedSites, isOnlyIndexed, useOf, type PatternUse } from './uses.ts';

export class Patterns {
  /** By literal: each of its uses goes to a `preg_` function, so it is just that function's pattern. */
  readonly literals: ReadonlyMap<Node, Pcre>;
  /** By the call that uses one. */
  readonly calls: ReadonlyMap<Node, Pcre>;
  /** The calls of `exec` and `match` that give a plain list, even if they need the runtime. */
  readonly captures: ReadonlySet<Node>;
  /** The matches that are plain lists, with the number of each named group. */
  readonly matches: ReadonlyMap<Site, ReadonlyMap<string, number>>;
  private readonly found = {
    literals: new Map<Node, Pcre>(),
    calls: new Map<Node, Pcre>(),
    captures: new Set<Node>(),
    matches: new Map<Site, ReadonlyMap<string, number>>(),
  };
  private readonly reasons = new Map<Node, Reason>();
  private changed?: Set<Site>;

  /** @internal */
  constructor(private readonly plan: Basis) {
    ({ literals: this.literals, calls: this.calls, captures: this.captures, matches: this.matches } = this.found);
    for (const site of plan.allows('pcrePattern') ? plan.analysis.flow.heap.sites : [])
      if (site.node.type === 'RegExpLiteral') this.choose(site.node, site);
  }

  /** @internal */
  explanations(): Explanation[] {
    return Array.from(this.reasons, ([at, reason]) => general(at, 'This is a RegExp object', reason, this.plan));
  }

  private choose(literal: RegExpLiteral, site: Site): void {
    const { analysis, values } = this.plan;
    const [parent] = analysis.bindings.consumerOf(literal);
    const variable = parent.type === 'VariableDeclarator' ? analysis.bindings.resolved.get(parent.id) : undefined;
    const references = variable?.kind === 'const' ? variable.references : [literal];
    const all = references.map((reference) => useOf(reference, analysis));
    const uses = all.filter((use) => use && values.of(use.subject).present.is('string')) as PatternUse[];
    for (const use of uses) this.chooseMatch(use, literal);
    const other = references.find((_, index) => !uses.includes(all[index]!));
    if (site.isExposed || other || references.length === 0) {
      // A literal that is written in place in another call may still go to PCRE there.
      if (variable && other) this.reasons.set(literal, { at: other, text: 'PHP has no function for this use of it' });
      return;
    }
    const asciiSubject = uses.every(({ subject }) => values.of(subject).isAscii);
    const pcre = toPcre(literal.pattern, literal.flags.replace('g', ''), { asciiSubject });
    const stateful = pcre && uses.find((use) => !this.isStateless(use, literal, pcre));
    if (!pcre) this.reasons.set(literal, { at: literal, text: 'PCRE may match it differently, or give up on it' });
    else if (stateful) this.reasons.set(literal, { at: stateful.call, text: 'this use needs more than PCRE gives' });
    else this.accept(literal, pcre, uses);
  }

  private accept(literal: Node, pcre: Pcre, uses: PatternUse[]): void {
    this.found.literals.set(literal, pcre);
    for (const { call } of uses) this.found.calls.set(call, pcre);
  }

  private chooseMatch({ call, method }: PatternUse, literal: RegExpLiteral): void {
    const { analysis } = this.plan;
    const givesOne = method === 'exec' || (method === 'match' && !literal.flags.includes('g'));
    const match = givesOne ? analysis.flow.heap.findSite(call, 'match') : undefined;
    const names = match && groupsOf(literal)?.names;
    if (!names || !isOnlyIndexed(match, analysis) || (this.changed ??= changedSites(analysis)).has(match)) return;
    this.found.captures.add(call);
    this.found.matches.set(match, names);
  }

  /** With `g`, `test` and `exec` keep their place in `lastIndex`, and PHP goes on differently after an empty match. */
  private isStateless({ call, method }: PatternUse, { flags }: RegExpLiteral, pcre: Pcre): boolean {
    if (method === 'replace') return !(flags.includes('g') && pcre.canMatchEmpty);
    return !flags.includes('g') && (method === 'test' || this.captures.has(call));
  }
}
