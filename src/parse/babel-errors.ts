// Sorts Babel's complaints into real syntax errors and those that valid TypeScript, old or new, can cause.
import { isFunction, VISITOR_KEYS, type File, type Node } from '@babel/types';
import { assignsToCast } from './checker-edits.ts';
import { SourceError } from './source-error.ts';
import { walk } from './walk.ts';

export interface BabelError extends Error {
  reasonCode: string;
  pos: number;
}

/** Babel's scopes know nothing of declaration merging. The checker reports the clashes that are real. */
const LEFT_TO_THE_CHECKER = new Set([
  'VarRedeclaration',
  'DuplicateExport',
  'DuplicateDefaultExport',
  'ModuleExportUndefined',
  // Refused later, with a better message than Babel has.
  'UnsupportedParameterDecorator',
  'StrictWith',
]);

const LEGACY = new Set([
  'StrictOctalLiteral',
  'StrictNumericEscape',
  'StrictDelete',
  'StrictEvalArguments',
  'StrictEvalArgumentsBinding',
  'InvalidModifiersOrder',
  'SetAccessorCannotHaveReturnType',
]);

const HOLDS_STATEMENTS = new Set(
  `Program SwitchCase StaticBlock TSModuleBlock BlockStatement IfStatement LabeledStatement WhileStatement
  DoWhileStatement ForStatement ForInStatement ForOfStatement`.split(/\s+/),
);

const RESERVED_IN_STRICT_MODE = /'(implements|interface|let|package|private|protected|public|static)'/;

export function isBabelError(error: unknown): error is BabelError {
  return typeof error === 'object' && error !== null && 'reasonCode' in error;
}

export function toSourceError(error: BabelError, text: string): SourceError {
  const message = error.message.replace(/ \(\d+:\d+\)$/, '');
  return new SourceError('SYNTAX', message, { text, offset: Math.min(error.pos, text.length) });
}

/** Whether the complaint is harmless whatever the tree looks like. */
export function isHarmless({ reasonCode, message }: BabelError): boolean {
  if (reasonCode === 'UnexpectedReservedWord') return RESERVED_IN_STRICT_MODE.test(message);
  return LEFT_TO_THE_CHECKER.has(reasonCode) || LEGACY.has(reasonCode);
}

/** The first of the errors that Babel recovered from that is a real one. */
export function firstRealError(errors: readonly BabelError[], ast: File): BabelError | undefined {
  const suspects = errors.filter((error) => !isHarmless(error));
  if (suspects.length === 0) return undefined;

  const gotos = new Set<number>();
  const castTargets = new Set<number>();
  walk(ast, (node) => {
    if (node.type === 'Program' || ownsLabels(node)) for (const start of gotosIn(node)) gotos.add(start);
    if (assignsToCast(node)) {
      for (let cast: Node = node.left; cast.type === 'TSTypeAssertion'; cast = cast.expression) {
        if (isVariableUnderCasts(cast)) castTargets.add(cast.start!);
      }
    }
  });
  return suspects.find(({ reasonCode, pos }) => {
    if (reasonCode === 'IllegalBreakContinue') return !gotos.has(pos);
    return !(reasonCode === 'InvalidLhs' && castTargets.has(pos));
  });
}

/** What is wrong with a node that Babel gives without a complaint, though TypeScript has no such syntax. */
export function flawOf(node: Node): string | undefined {
  if (!(node.type in VISITOR_KEYS)) return 'Did not expect a type annotation here.';
  // Babel gives no node for `module` before a keyword.
  const isLeftOut = (key: string) => key in node && [Reflect.get(node, key)].flat().includes(undefined);
  if (HOLDS_STATEMENTS.has(node.type) && ['body', 'consequent', 'alternate'].some(isLeftOut))
    return 'There is an incomplete declaration in this.';
  const isPattern =
    node.type === 'TSParameterProperty' &&
    node.parameter.type === 'AssignmentPattern' &&
    node.parameter.left.type !== 'Identifier';
  return isPattern ? 'A parameter property may not be declared using a binding pattern.' : undefined;
}

function isVariableUnderCasts(node: Node): boolean {
  while (node.type === 'TSTypeAssertion') node = node.expression;
  return node.type === 'Identifier' || node.type === 'MemberExpression';
}

function ownsLabels(node: Node): boolean {
  return isFunction(node) || node.type === 'StaticBlock' || node.type === 'TSModuleBlock';
}

/** Where `break label` names a label of the same function. Pratphall makes a `goto` of it. */
function gotosIn(owner: Node): number[] {
  const labels = new Set<string>();
  const breaks: { label: string; start: number }[] = [];
  walk(owner, (node) => {
    if (node.type === 'LabeledStatement') labels.add(node.label.name);
    if (node.type === 'BreakStatement' && node.label) breaks.push({ label: node.label.name, start: node.start! });
    return node === owner || !ownsLabels(node);
  });
  return breaks.filter(({ label }) => labels.has(label)).map(({ start }) => start);
}
