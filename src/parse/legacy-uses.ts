// Type errors that are ignored where TypeScript 0.8 accepted the code, such as an interface after `instanceof`.
// The same errors anywhere else are reported.
import { isFunction, type File, type Node, type TSAsExpression, type TSTypeAssertion } from '@babel/types';
import { unexportedDeclarations } from './legacy-scopes.ts';
import { walk } from './walk.ts';

/** A type where a value should be: alone, in a namespace of types only, or in any other namespace. */
const TYPE_AS_VALUE = new Set([2693, 2708, 2339, 2551]);
/** What follows from `declare` having become `export`: a missing body, initial value or type. */
const MISSING_IMPLEMENTATION = new Set([1155, 2390, 2391, 2564, 7005, 7034]);
const MISSING_PROPERTY = 2339;
const WRONG_ARGUMENT = 2345;
const NOT_ASSIGNABLE = 2322;
const UNRELATED_CAST = 2352;
const CODES = new Set([...TYPE_AS_VALUE, ...MISSING_IMPLEMENTATION, NOT_ASSIGNABLE, UNRELATED_CAST]);

/** Whether the checker's error `code`, which starts at the offset `start` of `file`, is one to ignore. */
export type LegacyUseTest = (file: File, code: number, start: number) => boolean;

/** `program` holds every file, since an interface may be declared in another. */
export function legacyUseTest(program: readonly File[]): LegacyUseTest {
  let interfaces: Set<string> | undefined;
  const isInterface = (name: string) => (interfaces ??= interfacesOf(program)).has(name);

  return (file, code, start) => {
    if (!CODES.has(code)) return false;
    const around = nodesAt(file, start);
    const covers = (node: Node) => around.includes(node);

    if (code === NOT_ASSIGNABLE) return isAliasOfThis(around);
    if (code === UNRELATED_CAST) return isAssocLiteral(around.findLast(isCast));
    if (MISSING_IMPLEMENTATION.has(code)) return around.flatMap(unexportedDeclarations).some(covers);
    return around.flatMap(typeOperands).some((operand) => covers(operand) && isInterface(lastName(operand)));
  };
}

/** From the outermost to the innermost. */
function nodesAt(file: File, offset: number): Node[] {
  const around: Node[] = [];
  walk(file.program, (node) => node.start! <= offset && offset < node.end! && Boolean(around.push(node)));
  return around;
}

/** An error about a variable of the type `any` can only come from narrowing, which TypeScript 0.8 did not do. */
export function isAboutNarrowedAny(file: File, code: number, start: number): boolean {
  if (code !== MISSING_PROPERTY && code !== WRONG_ARGUMENT) return false;
  const around = nodesAt(file, start);
  const subject = subjectOf(code, around.slice(-2));
  if (subject?.type !== 'Identifier') return false;

  const owner = around.find((each) => isFunction(each)) ?? file.program;
  let [isTested, isAny, isTyped] = [false, false, false];
  const isSubject = (each: Node) => each.type === 'Identifier' && each.name === subject.name;
  walk(owner, (each) => {
    if (each.type === 'BinaryExpression') isTested ||= each.operator === 'instanceof' && isSubject(each.left);
    if (each.type === 'UnaryExpression') isTested ||= each.operator === 'typeof' && isSubject(each.argument);
    if (each.type !== 'Identifier' || !isSubject(each) || each.typeAnnotation?.type !== 'TSTypeAnnotation') return;
    if (each.typeAnnotation.typeAnnotation.type === 'TSAnyKeyword') isAny = true;
    else isTyped = true;
  });
  return isTested && isAny && !isTyped;
}

/** The value whose type an error is about: the `x` of `f(x)` or of `x.missing`. */
function subjectOf(code: number, [parent, node]: Node[]): Node | undefined {
  if (code === MISSING_PROPERTY) return parent?.type === 'MemberExpression' ? parent.object : undefined;
  const isArgument = (parent?.type === 'CallExpression' || parent?.type === 'NewExpression') && parent.callee !== node;
  return isArgument ? node : undefined;
}

/** `x instanceof T`, `Pct.isInstance(x, T)` and `Pct.typeName(T)`. */
function typeOperands(node: Node): Node[] {
  if (node.type === 'BinaryExpression') return node.operator === 'instanceof' ? [node.right] : [];
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return [];
  const isPct = lastName(node.callee.object) === 'Pct' && ['isInstance', 'typeName'].includes(lastName(node.callee));
  return isPct ? node.arguments.slice(-1) : [];
}

function isCast(node: Node): node is TSTypeAssertion | TSAsExpression {
  return node.type === 'TSTypeAssertion' || node.type === 'TSAsExpression';
}

/** `<Pct.PhpAssocArray>{ key: 1 }` is how to write one. */
function isAssocLiteral(cast: TSTypeAssertion | TSAsExpression | undefined): boolean {
  if (cast?.expression.type !== 'ObjectExpression' || cast.typeAnnotation.type !== 'TSTypeReference') return false;
  return lastName(cast.typeAnnotation.typeName) === 'PhpAssocArray';
}

/** After `var c = this`, `c` had the type of the class, so any instance could be assigned to it. */
function isAliasOfThis(around: Node[]): boolean {
  const [assignment, target] = around.slice(-2);
  if (assignment?.type !== 'AssignmentExpression' || target?.type !== 'Identifier' || assignment.left !== target)
    return false;
  // No literal is an instance.
  if (assignment.right.type !== 'NullLiteral' && assignment.right.type.endsWith('Literal')) return false;
  const method = around.findLast(({ type }) => type === 'ClassMethod');
  if (!method) return false;
  let isAlias = false;
  walk(method, (node) => {
    if (node.type !== 'VariableDeclarator' || node.init?.type !== 'ThisExpression') return;
    isAlias ||= node.id.type === 'Identifier' && node.id.name === target.name && !node.id.typeAnnotation;
  });
  return isAlias;
}

function interfacesOf(program: readonly File[]): Set<string> {
  const names = new Set<string>();
  for (const file of program)
    walk(file, (node) => void (node.type === 'TSInterfaceDeclaration' && names.add(node.id.name)));
  return names;
}

function lastName(node: Node): string {
  if (node.type === 'MemberExpression' && !node.computed) return lastName(node.property);
  if (node.type === 'TSQualifiedName') return node.right.name;
  return node.type === 'Identifier' ? node.name : '';
}
