import {
  child,
  children,
  hasRest,
  heldDuring,
  isActive,
  isFunctionLiteral,
  isMember,
  operandOf,
  parametersOf,
  php,
  someNode,
  Trait,
  unwrap,
  type Argument,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type Site,
  type State,
  type Statement,
  type Value,
} from 'tusk-php/plugin';
import { inValidOrder } from '../../shared/code/calls.ts';
import { valueIn } from '../values/operand.ts';

/** Gives plain PHP for a use of a built-in, or nothing if only the runtime is right for it. */
export type Row = (use: Use) => Expression | Statement[] | undefined | false;
export type Rows = Record<string, Row>;

/** For a PHP function that takes the receiver after the arguments, and so evaluates it after them. */
export const swapping =
  (row: Row): Row =>
  (use) => {
    const parts = [use.object!, ...use.paths]
      .map(({ node }) => node)
      .filter((node) => !isFunctionLiteral(unwrap(node)));
    const active = parts.filter(isActive);
    const disturbs = (other: Node) =>
      other !== active[0] &&
      someNode(
        other,
        (node) => (node.type === 'Identifier' || isMember(node)) && use.state.facts.effects.mayAssign(active[0], node),
      );
    return active.length <= 1 && !(active.length === 1 && parts.some(disturbs)) && row(use);
  };

/** One call of a built-in. Its parts are lowered once, when they are first asked for. */
export class Use {
  readonly paths: Path[];
  private lowered?: Operand;
  private readonly operands: Operand[] = [];

  constructor(
    readonly path: Path,
    readonly key: string,
    readonly state: State,
    readonly object?: Path,
    private readonly isChanging = false,
  ) {
    this.paths = path.node.type === 'TaggedTemplateExpression' ? [] : children(path, 'arguments');
  }

  get receiver(): Operand {
    return (this.lowered ??= this.state.operations.receiver(this.object!, this.key, this.isChanging));
  }

  /** The number of arguments, which is not known if one is spread. */
  get count(): number {
    return this.path.node.type === 'TaggedTemplateExpression' ||
      this.paths.some(({ node }) => node.type === 'SpreadElement')
      ? NaN
      : this.paths.length;
  }

  /** An argument changes a shared list that comes before it, so the items of that must not be taken out early. */
  get isDisturbed(): boolean {
    const { facts, analysis } = this.state;
    const parts = [...(this.object ? [this.object] : []), ...this.paths].map(({ node }) => node);
    const lists = new Set<Site>();
    return parts.some((part) => {
      const changes = (site: Site) => analysis.effects.mayChange(part, site);
      if (lists.size > 0 && isActive(part) && [...lists].some(changes)) return true;
      for (const site of facts.valueOf(part).sites)
        if (site.kind === 'array' && this.state.plan.arrays.formOf(site) !== 'native') lists.add(site);
      return false;
    });
  }

  get result(): Value {
    return this.state.facts.valueOf(this.path.node);
  }

  value(index: number): Value {
    return this.state.facts.valueOf(this.paths[index].node);
  }

  node(index: number): Node {
    return this.paths[index].node;
  }

  arg(index: number): Operand {
    return (this.operands[index] ??= this.lowerArgument(index));
  }

  /** Since PHP 8.4, `max`, `substr` and others read a variable only after the later arguments have run. */
  private lowerArgument(index: number): Operand {
    const operand = operandOf(this.paths[index], this.state);
    if (operand.code.kind !== 'variable' || operand.value.mayBe('array', 'function')) return operand;
    return this.paths
      .slice(index + 1)
      .filter(({ node }) => !isFunctionLiteral(unwrap(node)) && isActive(node))
      .reduce((held, { node }) => heldDuring(held, node, this.state), operand);
  }

  code(index: number): Expression {
    return this.arg(index).code;
  }

  get args(): Argument[] {
    if (this.path.node.type === 'TaggedTemplateExpression') return this.state.operations.callArguments(this.path);
    return inValidOrder(
      this.paths.map((path, index) =>
        path.node.type === 'SpreadElement'
          ? php.spread(this.state.operations.spread(child(path, 'argument')))
          : this.code(index),
      ),
    );
  }

  /** How many arguments a callback looks at. */
  arity(index: number): number {
    const { sites, bits } = this.value(index);
    const { routines } = this.state.facts.scopes;
    if (/^(String|Number|Boolean|parseFloat)$/.test(this.state.facts.globalNameOf(this.node(index)) ?? '')) return 1;
    if (sites.length === 0 || bits & (Trait.UNKNOWN_REFERENCE | Trait.NULLISH)) return Infinity;
    return Math.max(
      ...sites.map(({ kind, node }) =>
        kind !== 'function' || hasRest(node) || routines.get(node)!.arguments ? Infinity : parametersOf(node).length,
      ),
    );
  }

  /** What a callback returns. */
  returned(index: number): Value {
    const { flow } = this.state.analysis;
    if (this.state.facts.globalNameOf(this.node(index)) === 'Boolean') return this.state.facts.valueWith(Trait.BOOLEAN);
    const { sites } = this.value(index);
    return valueIn(
      sites.length > 0 ? sites.map(({ node }) => flow.callGraph.callables.get(node)?.result) : [flow.boundary.unknown],
      this.state,
    );
  }
}
