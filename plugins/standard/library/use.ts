// One call of a built-in. Its parts are lowered once, when they are first asked for.
import {
  child,
  children,
  heldDuring,
  isActive,
  isFunctionLiteral,
  operandOf,
  php,
  unwrap,
  type Argument,
  type Builtin,
  type BuiltinUse,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type State,
  type Value,
} from 'tusk-php/plugin';
import { inValidOrder } from '../../shared/code/calls.ts';

export class Use implements BuiltinUse {
  readonly paths: Path[];
  private lowered?: Operand;
  private readonly operands: Operand[] = [];

  constructor(
    readonly path: Path,
    readonly builtin: Builtin,
    private readonly state: State,
    readonly object?: Path,
  ) {
    this.paths = path.node.type === 'TaggedTemplateExpression' ? [] : children(path, 'arguments');
  }

  get key(): string {
    return this.builtin.name.split('.').at(-1)!;
  }

  get receiver(): Operand {
    const { builtin, state, object } = this;
    const isChanged =
      builtin.receiver === 'Array' && !!builtin.changes && !state.facts.valueOf(object!).present.isQueue;
    return (this.lowered ??= state.operations.receiver(object!, this.key, isChanged));
  }

  get count(): number {
    const isListed = this.path.node.type !== 'TaggedTemplateExpression';
    return isListed && this.paths.every(({ node }) => node.type !== 'SpreadElement') ? this.paths.length : NaN;
  }

  get result(): Value {
    return this.state.facts.valueOf(this.path);
  }

  value(index: number): Value {
    return this.state.facts.valueOf(this.paths[index]);
  }

  node(index: number): Node {
    return this.paths[index].node;
  }

  arg(index: number): Operand {
    return (this.operands[index] ??= this.lowerArgument(index));
  }

  code(index: number): Expression {
    return this.arg(index).code;
  }

  get args(): Argument[] {
    if (this.path.node.type === 'TaggedTemplateExpression') return this.state.operations.callArguments(this.path);
    return inValidOrder(
      this.paths.map((_, index) => (this.isSpread(index) ? php.spread(this.code(index)) : this.code(index))),
    );
  }

  private isSpread(index: number): boolean {
    return this.node(index).type === 'SpreadElement';
  }

  /** Since PHP 8.4, `max`, `substr` and others read a variable only after the later arguments have run. */
  private lowerArgument(index: number): Operand {
    if (this.isSpread(index))
      return { code: this.state.operations.spread(child(this.paths[index], 'argument')), value: this.value(index) };
    const operand = operandOf(this.paths[index], this.state);
    if (operand.code.kind !== 'variable' || operand.value.mayBe('array', 'function')) return operand;
    return this.paths
      .slice(index + 1)
      .filter(({ node }) => !isFunctionLiteral(unwrap(node)) && isActive(node))
      .reduce((held, { node }) => heldDuring(held, node, this.state), operand);
  }
}
