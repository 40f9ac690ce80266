// The PHP syntax tree: plain objects with the kinds and field names of php-parser 3.
import type { Comment } from './nodes/base.ts';
import type { DeclarationPart, Member, TypeNode } from './nodes/declarations.ts';
import type { Expression, ExpressionPart } from './nodes/expressions.ts';
import type { Statement, StatementPart } from './nodes/statements.ts';

export type * from './nodes/base.ts';
export type * from './nodes/declarations.ts';
export type * from './nodes/expressions.ts';
export type * from './nodes/statements.ts';

export type Node =
  Expression | Statement | Member | TypeNode | ExpressionPart | StatementPart | DeclarationPart | Comment;

export type Kind = Node['kind'];

export type NodeOf<K extends Kind> = Extract<Node, { kind: K }>;
