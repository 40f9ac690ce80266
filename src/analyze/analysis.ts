// The whole-program facts. Each is worked out when it is first asked for, so a preset pays only for what it uses.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { simpleType, staticType, type StaticType, type SymbolFact, type TypeFacts } from '../check/static-type.ts';
import type { Assumptions } from '../options/assumptions.ts';
import { walk } from '../parse/walk.ts';
import type { Project } from '../project/source-file.ts';
import { ArrayUses } from './aliasing/array-uses.ts';
import { Closures } from './aliasing/closures.ts';
import { Classes } from './declarations/classes.ts';
import { globalNameOf } from './declarations/globals.ts';
import { ControlFlow } from './control-flow/control-flow.ts';
import { typeGuardAt } from './points-to/type-guards.ts';
import { Liveness } from './control-flow/liveness.ts';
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
import { isCast, isMember, plainKey, unwrap, writtenKey } from '../syntax/nodes.ts';
import { symbolKeyOf } from './declarations/symbols.ts';
import { TypeNames } from './declarations/type-names.ts';

interface Traced {
  flow: Flow;
  effects: Effects;
  closures: Closures;
  arrayUses?: ArrayUses;
}

const LITERAL_KINDS = {
  StringLiteral: 'string',
  TemplateLiteral: 'string',
  NumericLiteral: 'number',
  BooleanLiteral: 'boolean',
  NullLiteral: 'null',
  BigIntLiteral: 'bigint',
  ArrayExpression: 'array',
  ObjectExpression: 'object',
  RegExpLiteral: 'object',
  ArrowFunctionExpression: 'function',
  FunctionExpression: 'function',
  ClassExpression: 'function',
  UpdateExpression: 'number',
} as const;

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
  readonly liveness: Liveness;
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
    this.classes = new Classes(this.bindings, (holder) => this.keyOf(holder));
    this.typeNames = new TypeNames(this.bindings);
    this.controlFlow = new ControlFlow(this.bindings, (call) => !!typeGuardAt(call, this)?.isAssertion);
    this.liveness = new Liveness(this.controlFlow);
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
  keyOf(holder: Node): string | undefined {
    const written = writtenKey(holder);
    if (written !== undefined) return written;
    const key = isMember(holder) ? holder.property : (holder as t.ObjectProperty).key;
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
    if (!type) this.derivedTypes.set(node, (type = this.deriveType(node)));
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
      (holder) => this.keyOf(holder),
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

  /** The type of an expression that the checker was not asked about, because it follows from the parts. */
  private deriveType(node: Node): StaticType {
    const literal = LITERAL_KINDS[node.type as keyof typeof LITERAL_KINDS];
    if (literal)
      return 'value' in node && literal !== 'bigint'
        ? staticType([{ kind: literal, literal: node.value as string }])
        : simpleType(literal);
    const present = (type: StaticType) => type.parts.filter(({ kind }) => kind !== 'null' && kind !== 'undefined');
    if (node.type === 'TSNonNullExpression') return staticType(present(this.typeOf(node.expression)));
    if (isCast(node)) return this.typeOf(node.expression);
    switch (node.type) {
      case 'UnaryExpression':
        return simpleType(
          ({ '!': 'boolean', delete: 'boolean', typeof: 'string', void: 'undefined' } as const)[node.operator as '!'] ??
            'number',
        );
      case 'ConditionalExpression':
        return staticType([...this.typeOf(node.consequent).parts, ...this.typeOf(node.alternate).parts]);
      case 'LogicalExpression':
        return staticType([
          ...(node.operator === '&&' ? this.typeOf(node.left).parts : present(this.typeOf(node.left))),
          ...this.typeOf(node.right).parts,
        ]);
      case 'SequenceExpression':
        return this.typeOf(node.expressions.at(-1)!);
      case 'AssignmentExpression':
      case 'BinaryExpression': {
        if (node.operator === '=') return this.typeOf(node.right);
        if (/^([=!]==?|[<>]=?|in|instanceof)$/.test(node.operator)) return simpleType('boolean');
        const sides = [this.typeOf(node.left), this.typeOf(node.right)];
        const isAlways = (kind: string) => (type: StaticType) =>
          present(type).length > 0 && present(type).every((part) => part.kind === kind);
        if (node.operator[0] === '+' && sides.some(isAlways('string'))) return simpleType('string');
        if (sides.every(isAlways('bigint'))) return simpleType('bigint');
        return simpleType(node.operator[0] !== '+' || sides.every(isAlways('number')) ? 'number' : 'any');
      }
      default:
        return simpleType('any');
    }
  }
}
