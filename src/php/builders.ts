// Builders of PHP nodes, used as `php.bin('.', left, right)`. None of them needs parentheses or quoting.
export * from './builders/comments.ts';
export * from './builders/declarations.ts';
export * from './builders/expressions.ts';
export * from './builders/functions.ts';
export * from './builders/literals.ts';
export * from './builders/names.ts';
export * from './builders/statements.ts';
export * from './builders/types.ts';
