// What the program does with references: where it copies, changes, walks and compares them. The aliasing and effect
// domains read these lists.
import type { Node } from '@babel/types';
import type { Variable } from '../scopes/model.ts';
import type { Invocation } from './call-graph.ts';
import type { Cell } from './graph.ts';

/** A value that is read from one place and put in another. For a PHP array, that is a copy. */
export interface Copy {
  at: Node;
  cell: Cell;
  /** The variable that it is read from. */
  variable?: Variable;
  /** The field or item that it is read from. */
  container?: { cell: Cell; key?: string };
  /** The variable or pattern that receives it. */
  into?: Node;
  /** The call that receives it. */
  argument?: { call: Invocation; index: number };
}

export interface Mutation {
  receiver: Node;
  at: Node;
}

export class Uses {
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
}
