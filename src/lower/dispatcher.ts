// Offers each node to the plugins in turn, until one claims it.
import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import { CompileError, InternalError } from '../diagnostics/diagnostic.ts';
import { placeOf } from '../diagnostics/reporter.ts';
import * as php from '../php/builders.ts';
import { layoutOf, origin } from '../php/layout.ts';
import { transient } from '../php/locals.ts';
import type { Expression, Node as PhpNode, Statement } from '../php/nodes.ts';
import { isNode, isStatement } from '../php/traverse.ts';
import { Comments } from './comments.ts';
import { isConditional } from './conditional.ts';
import { handlersOf, type Handler } from './handlers.ts';
import { forgetPaths } from './paths.ts';
import type { LoadedPlugin, Lowered } from './plugin.ts';
import type { State } from './state.ts';
import { Unclaimed, unclaimedNode } from './unclaimed.ts';

/**
 * `value` is used. Of a `condition` only the truth is used, and of a `discard` nothing. A `statement` is a discard
 * that may become statements. A `place` is assigned to or passed by reference.
 */
export type Usage = 'value' | 'condition' | 'discard' | 'statement' | 'place';

interface Turn {
  path: NodePath;
  usage: Usage;
  /** The handler whose turn it is. */
  index: number;
}

const MEMBERS = new Set(['method', 'propertystatement', 'classconstant', 'traituse', 'enumcase']);
const MOST_REPLACEMENTS = 100;
/** A chain of operators is lowered from its far end in pieces of this length, to spare the stack. */
const CHAIN_PIECE = 64;
const CLAIMS_WITH_PATHS = 500;

export function isStackOverflow(error: unknown): boolean {
  return (error as Error | null)?.message === 'Maximum call stack size exceeded';
}

export class Dispatcher {
  /** What `state.before` has collected. */
  pending: Statement[] = [];
  readonly comments: Comments;
  /** The nodes whose PHP is known already. */
  readonly substitutes = new Map<Node, Expression>();
  private turn?: Turn;
  private claims = 0;
  /** Only other people's plugins edit the tree, which needs each node to keep its path. */
  private readonly keepsPaths: boolean;
  private readonly handlers: ReadonlyMap<string, Handler[]>;

  constructor(
    private readonly plugins: LoadedPlugin[],
    private readonly state: State,
  ) {
    this.handlers = handlersOf(plugins);
    this.keepsPaths = plugins.some(({ isForeign }) => isForeign);
    this.comments = new Comments(state.source);
  }

  get usage(): Usage {
    return this.turn?.usage ?? 'statement';
  }

  expression(path: NodePath, usage: Usage): Expression {
    if (!path?.node) throw new Error('there is no node to lower at that path');
    const done = this.substitutes.size > 0 && this.substitutes.get(path.node);
    if (done) return done;
    if (path.type === 'BinaryExpression' && path.key !== 'left') this.lowerChain(path);
    const isApart = isConditional(path);
    const outer = this.pending;
    if (isApart) this.pending = [];
    const result = this.claim(path, usage, 0);
    const inner = this.pending;
    this.pending = outer;
    const only = Array.isArray(result) ? result.length === 1 && result[0] : result;
    if (!only || (isStatement(only) && only.kind !== 'throw')) {
      return this.state.error(path, 'A plugin gave statements where an expression is needed.');
    }
    if (!isApart || inner.length === 0) return only as Expression;
    return php.invoke(transient(php.closure({ body: [...inner, php.returnValue(only as Expression)] })));
  }

  statements(paths: NodePath[]): Statement[] {
    const [first] = paths;
    const siblings = first?.inList && (first.container as Node[]).length === paths.length ? first : undefined;
    const { parentPath, listKey } = siblings ?? {};
    const lowered = new Map(paths.filter((path) => path.node).map((path) => [path, this.statement(path)]));
    // A plugin may have inserted statements beside the one that it was given.
    const isEdited = siblings && (siblings.container as Node[]).length !== paths.length;
    const current = isEdited ? (parentPath!.get(listKey!) as NodePath[]) : paths;
    return current.flatMap((path) => {
      if (lowered.has(path) || !path.node) return lowered.get(path) ?? [];
      this.state.plan.analysis.adopt(path.node, path.parent, path.parent);
      return this.statement(path);
    });
  }

  substituting<T>(node: Node, code: Expression, action: () => T): T {
    const outer = this.substitutes.get(node);
    this.substitutes.set(node, code);
    try {
      return action();
    } finally {
      if (outer) this.substitutes.set(node, outer);
      else this.substitutes.delete(node);
    }
  }

  next(): PhpNode | PhpNode[] {
    if (!this.turn) throw new Error('state.next() is for visitors');
    const { path, usage, index } = this.turn;
    return this.claim(path, usage, index + 1);
  }

  convert(kind: 'string' | 'number' | 'boolean', lowered: Expression, path: NodePath): Expression {
    for (const { conversions } of this.plugins) {
      const converted = conversions?.[kind]?.(lowered, path, this.state);
      if (converted) return converted;
    }
    return lowered;
  }

  /** Runs a plugin's code. If it throws, the fault is the plugin's or Tusk's, at `node`. */
  guard<T>(plugin: LoadedPlugin, node: Node, action: () => T): T | Expression {
    try {
      return action();
    } catch (error) {
      if (error instanceof InternalError || error instanceof CompileError || isStackOverflow(error)) throw error;
      if (error instanceof Unclaimed) return this.refuse(node, error);
      if (!plugin.isForeign) throw new InternalError(error, placeOf(this.state.source, node));
      return this.state.error(node, `The plugin "${plugin.name}" threw: ${(error as Error)?.message ?? error}`);
    }
  }

  private refuse(node: Node, { message, hint }: Unclaimed): Expression {
    return this.state.error(node, message, { code: 'UNSUPPORTED', hint });
  }

  private statement(path: NodePath): Statement[] {
    const { node } = path;
    const outer = this.pending;
    this.pending = [];
    const claimed = this.claim(path, 'statement', 0);
    const own = Array.isArray(claimed) ? claimed.map(toStatement) : [toStatement(claimed)];
    const all = [...this.pending, ...own];
    this.pending = outer;
    for (const statement of all) this.locate(statement, node);
    return this.comments.attach(node, all);
  }

  private lowerChain(path: NodePath): void {
    const pieces: NodePath[] = [];
    let depth = 0;
    for (let node = path.node; node.type === 'BinaryExpression'; node = node.left) depth++;
    for (let current = path, level = 1; depth > CHAIN_PIECE && level < depth; level++) {
      current = current.get('left') as NodePath;
      if (level % CHAIN_PIECE === 0) pieces.push(current);
    }
    for (const piece of pieces.toReversed()) this.substitutes.set(piece.node, this.expression(piece, 'value'));
  }

  private claim(path: NodePath, usage: Usage, from: number, replacements = 0): PhpNode | PhpNode[] {
    const { node } = path;
    const handlers = this.handlers.get(node.type) ?? [];
    const outer = this.turn;
    if (!this.keepsPaths && ++this.claims % CLAIMS_WITH_PATHS === 0) forgetPaths();
    try {
      for (let index = from; index < handlers.length; index++) {
        const { plugin, visit } = handlers[index];
        this.turn = { path, usage, index };
        const result: Lowered = this.guard(plugin, node, () => checked(visit.call(this.state, path, this.state), path));
        if (result) return this.state.options.sourceMap && isNode(result) ? this.locate(result, node) : result;
        if (path.removed) return usage === 'statement' ? [] : php.nullValue();
        if (path.node === node) continue;
        if (replacements >= MOST_REPLACEMENTS)
          return this.state.error(node, `The plugin "${plugin.name}" replaces this node without end.`);
        this.state.plan.analysis.adopt(path.node, path.parent, node);
        return this.claim(path, usage, 0, replacements + 1);
      }
    } finally {
      this.turn = outer;
    }
    return this.refuse(node, unclaimedNode(node));
  }

  private locate<T extends PhpNode>(lowered: T, node: Node): T {
    const isWorthIt =
      isStatement(lowered) || lowered.kind === 'call' || lowered.kind === 'new' || MEMBERS.has(lowered.kind);
    return !isWorthIt || layoutOf(lowered).origin
      ? lowered
      : origin(lowered, Object.assign(placeOf(this.state.source, node), { file: this.state.source.path }));
  }
}

function checked(result: Lowered, path: NodePath): Lowered {
  // `return path.replaceWith(…)` gives paths.
  if (!result || (Array.isArray(result) && result[0] === (path as unknown))) return undefined;
  if (Array.isArray(result) ? result.every(isNode) : isNode(result)) return result;
  throw new Error('a visitor must return PHP nodes, or nothing');
}

function toStatement(node: PhpNode): Statement {
  return isStatement(node) || MEMBERS.has(node.kind) ? (node as Statement) : php.statement(node as Expression);
}
