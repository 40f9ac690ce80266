// Makes the document of a node: finds the rule for its kind, then adds parentheses, comments and its origin.
import { withValidInterpolation } from '../php/interpolation.ts';
import { layoutOf } from '../php/layout.ts';
import type { Kind, Node, NodeOf } from '../php/nodes.ts';
import { isStatement } from '../php/traverse.ts';
import { chainRules } from './chains.ts';
import { classRules } from './classes.ts';
import { commentRules, leadingComments, trailingComments } from './comments.ts';
import { controlRules } from './control-flow.ts';
import { deferred, type Doc } from './document.ts';
import { expressionRules } from './expressions.ts';
import { functionRules } from './functions.ts';
import { listRules } from './lists.ts';
import { nameRules } from './names.ts';
import { operatorRules, parenthesize } from './operators.ts';
import type { LayoutOptions } from '../options/layout.ts';
import { anyOperator, needsParentheses, nothingFollows } from './parentheses.ts';
import { programRules } from './program.ts';
import { statementRules } from './statements.ts';
import { stringRules } from './strings.ts';

/** `follower` is the precedence of the operator that comes after the node. */
type Rule<N> = (node: N, printer: Printer, follower: number) => Doc;

export type Rules = { [K in Kind]?: Rule<NodeOf<K>> };

const rules: Required<Rules> = {
  ...chainRules,
  ...classRules,
  ...commentRules,
  ...controlRules,
  ...expressionRules,
  ...functionRules,
  ...listRules,
  ...nameRules,
  ...operatorRules,
  ...programRules,
  ...statementRules,
  ...stringRules,
};

/** Nodes below this depth are put off until rendering, so that no tree overflows the call stack. */
const deepestRecursion = 150;

export class Printer {
  readonly options: LayoutOptions;
  readonly isPratphall: boolean;
  private readonly marksOrigins: boolean;
  private depth = 0;

  constructor(options: LayoutOptions, marksOrigins: boolean) {
    this.options = options;
    this.isPratphall = options.style === 'pratphall';
    this.marksOrigins = marksOrigins;
  }

  root(node: Node): Doc {
    // The comments of a program go inside its tags, and those of an anonymous class after its `new`.
    if (node.kind === 'program' || (node.kind === 'class' && !node.name)) return this.bare(node);
    return node.kind === 'throw' ? this.statement(node) : this.print(node);
  }

  /** `lowest` is the loosest precedence that may stand here without parentheses. */
  print(node: Node, lowest = anyOperator, follower = nothingFollows): Doc {
    const doc = this.withoutLeading(node, lowest, follower);
    return node.leadingComments ? [leadingComments(node, this), doc] : doc;
  }

  all(nodes: readonly Node[]): Doc[] {
    return nodes.map((node) => this.print(node));
  }

  /** Also takes an expression, such as `throw`, in the place of a statement. */
  statement(node: Node): Doc {
    if (isStatement(node)) return this.print(node);
    return [leadingComments(node, this, true), this.annotate(node, [this.bare(node), ';'])];
  }

  /** For a caller that puts the leading comments elsewhere. */
  withoutLeading(original: Node, lowest = anyOperator, follower = nothingFollows): Doc {
    if (!original) throw new TypeError(`A PHP node is missing: found ${original} in its place`);
    const node = original.kind === 'encapsed' ? withValidInterpolation(original) : original;
    const isWrapped = needsParentheses(node, lowest, follower);
    return this.annotate(original, isWrapped ? parenthesize(node, this) : this.bare(node, follower));
  }

  /** The node alone, with no parentheses, comments or origin. */
  bare(node: Node, follower = nothingFollows): Doc {
    const rule = rules[node.kind] as Rule<Node> | undefined;
    if (!rule) throw new TypeError(`"${node.kind}" is not a kind of PHP node`);
    return this.nested(() => rule(node, this, follower));
  }

  nested(build: () => Doc): Doc {
    if (this.depth >= deepestRecursion) return deferred(build);
    this.depth++;
    const doc = build();
    this.depth--;
    return doc;
  }

  mark(node: Node, doc: Doc): Doc {
    const origin = this.marksOrigins && layoutOf(node).origin;
    return origin ? [{ type: 'mark', origin }, doc] : doc;
  }

  /** Adds the origin and the trailing comments of a node to its document. */
  annotate(node: Node, doc: Doc): Doc {
    const marked = this.mark(node, doc);
    const comments = trailingComments(node, this);
    return comments ? [marked, comments] : marked;
  }

  withoutComments(): Printer {
    const printer = new Printer({ ...this.options, comments: false }, this.marksOrigins);
    printer.depth = this.depth;
    return printer;
  }
}
