// The state of the whole-program analysis of what each expression can hold at run time.
import type { Node } from '@babel/types';
import { simpleType, type StaticType, type TypeFacts } from '../../check/static-type.ts';
import type { Classes } from '../classes.ts';
import type { Guards } from '../guards/guards.ts';
import type { Bindings } from '../scopes/bindings.ts';
import type { Variable } from '../scopes/model.ts';
import { defaultOf, isCall, isMember, parametersOf, targetOf, unwrap } from '../syntax.ts';
import { MISSING, OPAQUE, OTHER, STRING, UNDEFINED, UNKNOWN } from './bits.ts';
import { Cell, Graph, Site, type SiteKind } from './graph.ts';

/** The size assumed for a length, a counter, or a number from outside. */
export const ORDINARY = 2 ** 26;

/** What is known about the calls of one function. */
export class Callable {
  /** The arguments that are given, before defaults. The cell of a rest parameter holds its items. */
  readonly parameters: Cell[];
  /** For each parameter, the `undefined` of calls that leave it out. */
  readonly omitted: Cell[];
  /** Every argument, for a function that uses `arguments`. */
  allArguments?: Cell;
  readonly self = new Cell();
  readonly returned = new Cell();
  /** What a call gives: `returned`, or the promise or generator around it. */
  result = this.returned;
  readonly callers = new Set<Invocation>();
  fewestArguments = Infinity;
  /** PHP code may call it. */
  isOpen = false;
  /** The program may call it in ways that the analysis does not follow. */
  isBlind = false;
  /** `call`, `apply` or `bind` gives it a `this`. */
  isRebound = false;

  constructor(readonly node: Node) {
    this.parameters = parametersOf(node).map(() => new Cell());
    this.omitted = this.parameters.map(() => new Cell());
  }
}

/** One call in the source, or one callback that a built-in calls. */
export class Invocation {
  readonly targets = new Set<Callable>();
  /** It may reach a function that the analysis does not follow. */
  isBlind = false;
  /** The built-ins that it may reach, such as `Array.push`. */
  readonly builtins = new Set<string>();
  /** Everything from this position on comes from a spread. */
  spreadFrom = Infinity;
  readonly result = new Cell();

  constructor(
    readonly node: Node,
    readonly args: Cell[],
    /** The source spells this call out, so the compiler decides how each argument is passed. */
    readonly isDirect: boolean,
  ) {}
}

/** A value that is read from one place and put in another. For a PHP array, that is a copy. */
export interface Copy {
  at: Node;
  cell: Cell;
  /** The variable that it is read from. */
  variable?: Variable;
  /** The field or item that it is read from. */
  holder?: { cell: Cell; key?: string };
  /** The variable or pattern that receives it. */
  into?: Node;
  /** The call that receives it. */
  argument?: { call: Invocation; index: number };
}

export interface Mutation {
  receiver: Node;
  at: Node;
}

export class Flow {
  readonly graph = new Graph();
  readonly cells = new Map<Node, Cell>();
  readonly calls = new Map<Node, Invocation>();
  readonly invocations: Invocation[] = [];
  readonly callables = new Map<Node, Callable>();
  readonly sites: Site[] = [];
  readonly copies: Copy[] = [];
  readonly mutations: Mutation[] = [];
  /** Changes by calls that the source does not spell out, such as `push.apply`. */
  readonly hiddenMutations: { cell: Cell; at: Node }[] = [];
  /** The calls that change a Map or a Set. */
  readonly collectionChanges: { cell: Cell; at: Node }[] = [];
  /** Arrays that a loop or a callback method walks while other code runs. */
  readonly walks: Mutation[] = [];
  /** Pairs that are compared by identity. */
  readonly comparisons: { at: Node; cells: [Cell, Cell] }[] = [];
  /** Calls that give back their receiver, such as `sort`. */
  readonly sameAs = new Map<Node, Node>();
  readonly casts: { from: Cell; to: Cell; isForced: boolean }[] = [];
  /** Numbers that are used as positions, so cannot be huge. */
  readonly positions: Cell[] = [];
  /** Numbers whose sign shows even when they are zero. */
  readonly signObservers: Cell[] = [];
  /** The objects and functions that the console shows. */
  readonly printed = new Set<Site>();
  /** Strings that are made from character codes. */
  readonly characters: Cell[] = [];
  /** Operations on integers that must be done on floats: the result can pass 2⁵³, or be -0 where that shows. */
  readonly inexact = new Set<Node>();
  readonly unknown = this.graph.cell(UNKNOWN, ORDINARY);
  readonly thrown = new Cell();
  readonly exposed = new Cell();
  readonly escaped = new Cell();
  readonly enumerated = new Cell();
  /** Enumerated, with all that it holds. */
  readonly serialized = new Cell();
  /** The names that are read and written on objects that are not followed. `*` is any name. */
  readonly blind = { reads: new Map<string, Cell>(), writes: new Map<string, Cell>() };
  private readonly variableCells = new Map<Variable, Cell>();
  private readonly sitesByRole = new Map<string, Map<Node, Site>>();
  private readonly constants = new Map<number, Map<number, Cell>>();

  constructor(
    readonly bindings: Bindings,
    readonly classes: Classes,
    readonly guards: Guards,
    readonly checked: TypeFacts,
    readonly keyOf: (holder: Node) => string | undefined,
    /** See `typesMayLie`. */
    readonly mayLie: boolean,
  ) {}

  typeOf(node: Node): StaticType {
    return this.checked.types.get(node) ?? simpleType('any');
  }

  cellOf(variable: Variable): Cell {
    let cell = this.variableCells.get(variable);
    if (!cell) this.variableCells.set(variable, (cell = new Cell()));
    return cell;
  }

  /** A cell that nothing flows into. */
  constant(bits: number, magnitude = ORDINARY): Cell {
    let cells = this.constants.get(bits);
    if (!cells) this.constants.set(bits, (cells = new Map()));
    let cell = cells.get(magnitude);
    if (!cell) cells.set(magnitude, (cell = this.graph.cell(bits, magnitude)));
    return cell;
  }

  callableOf(node: Node): Callable {
    let callable = this.callables.get(node);
    if (!callable) {
      this.callables.set(node, (callable = new Callable(node)));
      const { async, generator } = node as { async?: boolean; generator?: boolean };
      if (async || generator)
        callable.result = this.graph.holding(this.builtinAt(node, generator ? 'Generator' : 'Promise'));
      if (this.bindings.routines.get(node)?.arguments) callable.allArguments = new Cell();
    }
    return callable;
  }

  /** The site of a kind that a node makes. `role` tells several apart. */
  siteAt(node: Node, kind: SiteKind, role: string = kind): Site {
    let site = this.findSite(node, role);
    if (!site) {
      site = new Site(kind, node);
      this.graph.flow(site.anyKey, site.every);
      this.sites.push(site);
      this.setSite(node, role, site);
    }
    return site;
  }

  findSite(node: Node, role: string): Site | undefined {
    return this.sitesByRole.get(role)?.get(node);
  }

  setSite(node: Node, role: string, site: Site): void {
    if (!this.sitesByRole.get(role)?.set(node, site)) this.sitesByRole.set(role, new Map([[node, site]]));
  }

  builtinAt(node: Node, name: string): Site {
    return Object.assign(this.siteAt(node, 'builtin', name), { builtin: name });
  }

  /** A new array at `node` that holds `items`. */
  arrayOf(node: Node, items: Cell, role = 'array'): Cell {
    const site = this.siteAt(node, 'array', role);
    this.graph.flow(items, site.anyKey);
    return this.graph.holding(site);
  }

  /** Notes a call that gives `given` arguments, and perhaps more through a spread. */
  omit(target: Callable, given: number, hasSpread: boolean): void {
    parametersOf(target.node).forEach((parameter, index) => {
      const isOptional = defaultOf(parameter) || (targetOf(parameter) as { optional?: boolean }).optional;
      if (index >= given)
        this.graph.add(target.omitted[index], hasSpread ? MISSING : isOptional ? UNDEFINED : UNDEFINED | MISSING);
    });
  }

  /** Runs `action` if a value in `list` may turn out to have nothing at `position`. */
  onEmptyList(list: Cell, action: () => void, position = 0): void {
    const { graph } = this;
    graph.when(list, STRING | OTHER, action);
    graph.onSite(list, (site) => {
      if (site.kind !== 'array' ? !site.present.has(String(position)) : position >= site.length) action();
      else graph.when(site.shrinking, OPAQUE, action);
    });
  }

  shrink(site: Site): void {
    this.graph.add(site.shrinking, OPAQUE);
  }

  /** The keys that the declared type of a variable requires. */
  requiredKeysOf(node: Node): string[] {
    const declared = this.bindings.resolved.get(node)?.identifier;
    const { parts } = this.typeOf(declared ?? node);
    return parts.length === 1
      ? (parts[0].properties ?? []).filter(({ isOptional }) => !isOptional).map(({ name }) => name)
      : [];
  }

  /** The types say that a member is there, so an object without it is of another variant of a union, unless a cast lied. */
  isRuledOut(site: Site, member: Node): boolean {
    const symbol = this.checked.symbols.get(isCall(member) ? this.calleeOf(member) : member);
    const bound =
      member.type === 'ObjectProperty' && member.value.type === 'Identifier' ? this.typeOf(member.value) : undefined;
    const isRequired = bound
      ? this.checked.strictNullChecks && !bound.isAny && !bound.isNullable
      : symbol && !symbol.isOptional && symbol.name === this.keyOf(isCall(member) ? this.calleeOf(member) : member);
    const isAsserted =
      isMember(member) &&
      /^TS(As|TypeAssertion)/.test(member.object.type) &&
      member.type === 'OptionalMemberExpression';
    if (!isRequired || isAsserted || (site.kind === 'object' && site.node.type !== 'ObjectExpression')) return false;
    const parent = this.bindings.parents.get(site.node)!;
    const isCast = parent.type === 'TSAsExpression' || parent.type === 'TSTypeAssertion';
    return (
      site.kind === 'instance' ||
      (site.present.size > 0 &&
        (!isCast || (parent.typeAnnotation as { typeName?: { name?: string } }).typeName?.name === 'const'))
    );
  }

  calleeOf(call: Node): Node {
    return unwrap(call.type === 'TaggedTemplateExpression' ? call.tag : (call as { callee: Node }).callee);
  }

  invocation(node: Node, args: Cell[], isDirect = false): Invocation {
    const call = new Invocation(node, args, isDirect);
    this.invocations.push(call);
    return call;
  }
}
