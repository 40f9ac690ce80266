// One call of a built-in. Its parts are lowered once, when they are first asked for.
import {
  child,
  children,
  inner,
  isFunction,
  localOf,
  localParameter,
  numberOf,
  parametersOf,
  php,
  phpFunction,
  unwrap,
  type Argument,
  type Expression,
  type Node,
  type Path,
  type Php,
  type State,
  type Statement,
} from 'tusk-php/plugin';
import { inValidOrder } from '../../shared/code/calls.ts';
import { reusable } from '../../shared/code/expressions.ts';
import { asInteger } from '../types/integers.ts';
import { kindOf, type Kind } from '../types/kinds.ts';
import { orDefault } from '../types/nulls.ts';

/** Gives the PHP for a call of a built-in, or nothing if there is none for this use of it. */
export type Row = (use: Use) => Expression | Statement[] | undefined | false;
export type Rows = Record<string, Row>;

export class Use {
  readonly paths: Path[];
  private readonly codes: Expression[] = [];

  constructor(
    readonly path: Path,
    readonly object: Path,
    readonly state: State,
    private receiver?: Expression,
  ) {
    this.paths = children(path, 'arguments');
  }

  get self(): Expression {
    return (this.receiver ??= this.state.lower(this.object));
  }

  /** The receiver as a string that is not null. */
  get text(): Expression {
    return orDefault(this.self, this.object.node, php.string(''), this.state);
  }

  get count(): number {
    return this.paths.length;
  }

  get args(): Argument[] {
    return inValidOrder(this.paths.map((_, index) => this.arg(index)));
  }

  get isStatement(): boolean {
    return this.state.usage === 'statement';
  }

  arg(index: number): Expression {
    const path = this.paths[index];
    const lower = () =>
      path.node.type === 'SpreadElement'
        ? (php.spread(this.state.lower(child(path, 'argument'))) as Argument as Expression)
        : this.state.lower(path);
    return (this.codes[index] ??= path ? lower() : php.nullValue());
  }

  /** An argument that PHP does not take null for: a string, or an integer. */
  given(index: number, fallback: string | number): Expression {
    if (index >= this.count) return php.literal(fallback);
    const code = orDefault(this.arg(index), this.node(index), php.literal(fallback), this.state);
    return typeof fallback === 'number' ? asInteger(code, this.node(index), this.state) : code;
  }

  /** A number that keeps its fraction. */
  amount(index: number): Expression {
    return index < this.count ? orDefault(this.arg(index), this.node(index), php.number(0), this.state) : php.number(0);
  }

  /** A position or a length, which PHP takes null for. */
  whole(index: number): Expression {
    return asInteger(this.arg(index), this.node(index), this.state);
  }

  node(index: number): Node {
    return this.paths[index].node;
  }

  kind(index: number): Kind {
    return kindOf(this.node(index), this.state);
  }

  /** The value of an argument that is a number literal. */
  number(index: number): number | undefined {
    return index < this.count ? numberOf(this.node(index)) : undefined;
  }

  /** An expression for its first use, and one for each later use. */
  twice(code: Expression, name: string): [Expression, Expression] {
    return reusable(code, this.state, name);
  }

  /** The parameter that a temporary is, in a closure that a row makes. */
  parameter(temporary: Php.Variable): Php.Parameter {
    return localParameter(localOf(temporary)!, php.parameter('item'));
  }

  isLibraryFunction(index: number): boolean {
    return this.state.facts.globalNameOf(this.node(index)) !== undefined;
  }

  /** How many arguments a callback takes. One that is not seen is given what PHP's own functions give it. */
  arity(index: number): number {
    const { facts } = this.state;
    const node = unwrap(this.node(index));
    const callback =
      facts.classes.functionIn(facts.scopes.resolved.get(node)) ??
      this.state.facts.members.declarationOf(node)?.node ??
      node;
    const library = phpFunction(facts.globalNameOf(node) ?? '');
    return isFunction(callback)
      ? parametersOf(callback).length
      : Math.max(1, library?.params.filter(({ optional }) => !optional).length ?? 1);
  }

  /** A PHP closure keeps the `$this` of the code around it. */
  refuseThis(index: number): Expression | undefined {
    const node = index < this.count ? inner(this.paths[index]).node : undefined;
    if (
      !node ||
      node.type === 'ThisExpression' ||
      node.type === 'NullLiteral' ||
      this.state.facts.globalNameOf(node) === 'undefined'
    )
      return undefined;
    return this.state.error(node, 'Only `this` can be given as the `this` of a callback.', {
      code: 'PRATPHALL',
      hint: 'Let the callback use the variable itself.',
    });
  }
}
