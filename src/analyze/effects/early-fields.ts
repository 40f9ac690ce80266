// Finds the fields that other code gets at while their object, or their class, is still being set up:
//   class Box { area = this.measure(); width = 2; measure() { return this.width ** 2 } }      // `width` is undefined
// Until `this` has been handed to other code, nothing but the constructors and initializers can reach an instance.
import type * as t from '@babel/types';
import { isFunction, type Node } from '@babel/types';
import { isCall, isMember, someNode, unwrap } from '../../syntax/nodes.ts';
import type { ClassInfo, ClassMember } from '../declarations/class-info.ts';
import { Accesses } from '../points-to/accesses.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Site } from '../points-to/site.ts';
import { fieldOf } from '../points-to/properties.ts';
import { isAssignedBy } from '../points-to/class-bodies.ts';
import * as Trait from '../points-to/traits.ts';
import type { Effects } from './effects.ts';
import type { Hazard } from './hazard.ts';

/** Adds `undefined` to the fields that are read too early, and says whether that is news. */
export function checkEarlyFields(flow: Flow, effects: Effects): boolean {
  let accesses: Accesses | undefined;
  const context = { flow, effects, accessesOf: (key: string) => (accesses ??= new Accesses(flow)).of(key) };
  const sites = flow.heap.sites.filter(({ info }) => info);
  return sites.map((site) => new SetUp(context, site).run()).includes(true);
}

interface Context {
  flow: Flow;
  effects: Effects;
  accessesOf: Accesses['of'];
}

/** These take the object and look at none of its fields. */
const INDIFFERENT = /^(bind|setPrototypeOf|captureStackTrace)$/;

const isOnlyPromised = (node: Node) => !!((node as t.ClassProperty).abstract || (node as t.ClassProperty).declare);

/** Goes through the code that sets up the objects of a site, in the order in which it runs. */
class SetUp {
  private readonly isStatic: boolean;
  private readonly classes: ClassInfo[];
  /** The fields whose declaration has not been reached. */
  private readonly undeclared: Set<ClassMember>;
  /** The names of those that have no value yet. */
  private readonly unset: Set<string>;
  private readonly reads = new Map<string, Hazard[]>();
  private isReachable: boolean;
  private hasNews = false;

  constructor(
    private readonly context: Context,
    private readonly site: Site,
  ) {
    this.isStatic = this.isReachable = site.kind === 'class';
    this.classes = this.isStatic ? [site.info!] : site.info!.lineage.toReversed();
    this.undeclared = new Set(this.classes.flatMap((info) => this.fieldsOf(info)));
    this.unset = new Set(Array.from(this.undeclared, ({ key }) => key));
  }

  run(): boolean {
    for (const info of this.classes) {
      const fields = new Map(this.fieldsOf(info).map((field) => [field.node, field]));
      const parameters = [...fields.values()].filter(({ node }) => node.type === 'TSParameterProperty');
      // Where fields are defined, and not just assigned, their initializers run first.
      if (!this.context.flow.checked.definesFields) for (const field of parameters) this.declare(field, true);
      for (const member of info.node.body.body) this.runMember(member, fields.get(member));
      for (const field of parameters) this.declare(field, true);
      for (const statement of (!this.isStatic && info.constructorNode?.body.body) || []) this.runStatement(statement);
    }
    return this.hasNews;
  }

  private fieldsOf({ statics, members }: ClassInfo): ClassMember[] {
    const all = [...(this.isStatic ? statics : members).values()];
    return all.filter(({ kind, node }) => kind === 'field' && !isOnlyPromised(node));
  }

  private runMember(member: Node, field: ClassMember | undefined): void {
    if (member.type === 'StaticBlock' && this.isStatic) this.runCode(member);
    if (!field) return;
    const { value } = member as t.ClassProperty;
    if (value) this.runCode(value);
    this.declare(field, !!value);
  }

  private runStatement(statement: Node): void {
    // The bases have been gone through, and the fields are declared only after them.
    const isSuper =
      statement.type === 'ExpressionStatement' && (statement.expression as t.CallExpression).callee?.type === 'Super';
    if (!isSuper) this.runCode(statement);
    for (const key of this.unset) if (isAssignedBy(this.context.flow, statement, key)) this.unset.delete(key);
  }

  private declare(field: ClassMember, hasValue: boolean): void {
    this.undeclared.delete(field);
    if (hasValue) this.unset.delete(field.key);
  }

  private runCode(code: Node): void {
    const { flow, effects } = this.context;
    if (this.unset.size + this.undeclared.size === 0) return;
    this.isReachable ||= someNode(code, (node) => this.handsOut(node));
    if (!this.isReachable || isFunction(unwrap(code))) return;
    const isListed = this.site.isEnumerated && someNode(code, (node) => this.isPassed(node), isFunction);
    const runsCode = effects.runsCode(code);
    const read = [...this.unset].filter((key) => isListed || (runsCode && this.callsReader(code, key)));
    for (const key of read) this.mayBeUndefined(key);
    for (const field of this.undeclared) {
      const writes = effects.hazards.writing({ bits: 0, sites: [this.site] }, field.key);
      if (read.includes(field.key) || effects.happensIn(code, writes)) flow.earlyFields.add(field);
    }
  }

  /** Any use of `this` but to get at one of its fields from the code itself. */
  private handsOut(node: Node): boolean {
    if (node.type !== 'ThisExpression' && node.type !== 'Super') return false;
    const { bindings, keyOf } = this.context.flow;
    const [user, used] = bindings.consumerOf(node);
    const key = isMember(user) && user.object === used ? keyOf(user) : undefined;
    const isInClosure = bindings.routineOf(node) !== bindings.thisOwnerOf(node);
    if (key === undefined || isInClosure || this.site.info!.find(key)?.kind !== 'field') return true;
    const [outer, inner] = bindings.consumerOf(user);
    return (outer as t.CallExpression).callee === inner;
  }

  /** `show(this)` or `{ ...this }` can list all the fields. */
  private isPassed(node: Node): boolean {
    if (node.type !== 'ThisExpression') return false;
    const { bindings, keyOf } = this.context.flow;
    const [user] = bindings.consumerOf(node);
    const isIndifferent = isCall(user) && isMember(user.callee) && INDIFFERENT.test(keyOf(user.callee) ?? '');
    return user.type === 'SpreadElement' || (isCall(user) && !isIndifferent);
  }

  /** What the code reads by itself, the checker has seen to. */
  private callsReader(code: Node, key: string): boolean {
    if (!this.reads.has(key)) this.reads.set(key, this.context.effects.hazards.at(this.readsOf(key)));
    return someNode(code, (node) => this.reads.get(key)!.some((reads) => reads.isCalledAt(node)), isFunction);
  }

  private readsOf(key: string): Node[] {
    const { flow, accessesOf } = this.context;
    const { site } = this;
    const isRead = (at: Node) => flow.controlFlow.stepOf(at) || at.type === 'ObjectProperty';
    const mayBeSite = (object: Node) => {
      const { bits = 0, sites = [] } = flow.cells.get(object) ?? {};
      return sites.includes(site) || (site.hasEscaped && (bits & site.unknownTrait) !== 0);
    };
    return [...accessesOf(key), ...accessesOf('*')]
      .filter(([at, object]) => mayBeSite(object) && isRead(at))
      .map(([at]) => at);
  }

  private mayBeUndefined(key: string): void {
    const { flow } = this.context;
    const cell = fieldOf(flow, this.site, key);
    this.hasNews ||= !(cell.bits & Trait.MISSING);
    flow.graph.add(cell, Trait.UNDEFINED | Trait.MISSING);
  }
}
