// What every PHP node has: a kind, and perhaps a position and comments.
export interface Position {
  /** Counts from 1. */
  line: number;
  /** Counts from 0. */
  column: number;
  offset: number;
}

export interface Location {
  start: Position;
  end: Position;
}

export interface BaseNode<K extends string> {
  kind: K;
  /** Only on parsed nodes. */
  loc?: Location;
  leadingComments?: Comment[];
  trailingComments?: Comment[];
}

/** `value` includes the delimiters. */
export interface CommentLine extends BaseNode<'commentline'> {
  value: string;
}

export interface CommentBlock extends BaseNode<'commentblock'> {
  value: string;
}

export type Comment = CommentLine | CommentBlock;

export interface Identifier extends BaseNode<'identifier'> {
  name: string;
}

/** A hole in a `list`, or a place for comments that belong to no statement. */
export interface Noop extends BaseNode<'noop'> {}
