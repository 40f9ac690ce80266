// The whole-program facts. Each is worked out when it is first asked for, so a preset pays only for what it uses.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { StaticType, SymbolFact, TypeFacts } from '../check/static-type.ts';
import type { Assumptions } from '../options/assumptions.ts';
import { walk } from '../parse/walk.ts';
import type { Project } from '../project/source-file.ts';
import { ArrayUses } from './aliasing/array-uses.ts';
import { Closures } from './aliasing/closures.ts';
import { Classes } from './declarations/classes.ts';
import { globalNameOf } from './declarations/globals.ts';
import { ControlFlow } from './control-flow/control-flow.ts';
import { typeGuardAt } from './points-to/type-guards.ts';
import type { Effects } from './effects/effects.ts';
import { solve } from './solve.ts';
import { Accesses } from './points-to/accesses.ts';
import { Flow } from './points-to/flow.ts';
import { markCompared, markPrinted, trace } from './points-to/index.ts';
import { visit } from './points-to/statements.ts';
import { Members } from './declarations/members.ts';
import { copyMixins } from './declarations/mixins.ts';
import { bind } from './scopes/bind.ts';
import type { Bindings } from './scopes/bindings.ts';
import { isMember, plainKey, unwrap, writtenKey } from '../syntax/nodes.ts';
import { symbolKeyOf } from './declarations/symbols.ts';
import { TypeNames } from './declarations/type-names.ts';
import { deriveType } from './derived-types.ts';

interface Traced {
  flow: Flow;
  effects: Effects;
  closures: Closures;
  arrayUses?: ArrayUses;
}

function bindWithMixins(project: Project, checked: TypeFacts): Bindings {
  const bindings = bind(project);
  const redirections = copyMixins(project, bindings, checked);
  return redirections.size > 0 ? bind(project, redirections) : bindings;
}

export class Analysis {
  readonly bindings: Bindings;
  readonly classes: Classes;
  readonly typeNames: TypeNames;
  readonly controlFlow: ControlFlow;
  private traced?: Traced;
  private knownAccesses?: Accesses;
  private knownMembers?: Members;
  private readonly derivedTypes = new Map<Node, StaticType>();

  constructor(
    readonly project: Project,
    readonly checked: TypeFacts,
    /** Prove nothing about values, so that every form is the general one. */
    private readonly isGeneral: boolean,
    readonly assumptions: Required<Assumptions>,
    bindings = bindWithMixins(project, checked),
  ) {
    this.bindings = bindings;
    this.classes = new Classes(this.bindings, (member) => this.keyOf(member));
    this.typeNames = new TypeNames(this.bindings);
    this.controlFlow = new ControlFlow(this.bindings, (call) => !!typeGuardAt(call, this)?.isAssertion);
  }

  /** A second analysis of the same variables, which proves what it can. */
  withProofs(assumptions: Required<Assumptions>): Analysis {
    return new Analysis(this.project, this.checked, false, assumptions, this.bindings);
  }

  get members(): Members {
    return (this.knownMembers ??= new Members(this.project, this.checked));
  }

  get flow(): Flow {
    return this.trace().flow;
  }

  get closures(): Closures {
    return this.trace().closures;
  }

  get arrayUses(): ArrayUses {
    return (this.trace().arrayUses ??= new ArrayUses(this.flow, this.effects, this.closures));
  }

  get effects(): Effects {
    return this.trace().effects;
  }

  get accesses(): Accesses {
    return (this.knownAccesses ??= new Accesses(this.flow));
  }

  /** The name of a property, as written or as the type of a constant tells. */
  keyOf(member: Node): string | undefined {
    const written = writtenKey(member);
    if (written !== undefined) return written;
    const key = isMember(member) ? member.property : (member as t.ObjectProperty).key;
    const held = unwrap(this.bindings.variableOf(key)?.constantValue ?? key);
    return held.type === 'StringLiteral' ? plainKey(held.value) : symbolKeyOf(held, this.bindings);
  }

  symbolOf(node: Node): SymbolFact | undefined {
    return this.checked.symbols.get(unwrap(node));
  }

  /** `Math.PI` or `strlen`, if the program does not declare the first name. */
  globalNameOf(node: Node): string | undefined {
    return globalNameOf(node, this.bindings);
  }

  typeOf(node: Node): StaticType {
    let type = this.checked.types.get(node) ?? this.derivedTypes.get(node);
    if (!type) this.derivedTypes.set(node, (type = deriveType(node, (part) => this.typeOf(part))));
    return type;
  }

  /** Takes in a node that a plugin has put where `old` was. */
  adopt(node: Node, parent: Node, old: Node): void {
    if (this.bindings.parents.has(node)) {
      this.bindings.parents.set(node, parent);
      return;
    }
    walk(node, (part) => {
      if (this.bindings.parents.has(part)) return false;
      Object.assign(part, { start: old.start, end: old.end, loc: old.loc });
      return true;
    });
    this.bindings.adopt(node, parent);
    if (!this.traced) return;
    visit(this.flow, node);
    solve(this.flow);
  }

  private trace(): Traced {
    if (this.traced) return this.traced;
    const flow = new Flow(
      this.bindings,
      this.classes,
      this.controlFlow,
      this.checked,
      (member) => this.keyOf(member),
      this.isGeneral,
      this.assumptions,
    );
    trace(flow, this.project);
    const effects = solve(flow);
    markCompared(flow);
    markPrinted(flow);
    return (this.traced = {
      flow,
      effects,
      closures: new Closures(flow),
    });
  }
}
