// `Pct.asVar` and `Pct.const` write the last part of a name with and without `$`.
import {
  child,
  inner,
  isMember,
  php,
  stringOf,
  writtenKey,
  type Expression,
  type Path,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { misuse, type PctCall, type PctMembers } from './call.ts';

/** The program gives it a value, so its declaration decides what it is in PHP. */
const isOwn = (variable: Variable | undefined) =>
  !!variable &&
  !variable.isAmbient &&
  (variable.writes.length > 0 ||
    !variable.isTopLevel ||
    variable.declarations.some((node) => (node as t.VariableDeclarator).init));

function member(path: Path<t.MemberExpression>, key: string, { name, state, dialect }: PctCall): Expression {
  const { object } = path.node;
  const type = state.facts.typeNames.typeNamed(object, object);
  const owner = type && dialect.className(type, state);
  if (state.facts.symbolOf(path.node)?.origin === 'program' && (typeof type !== 'object' || !type.isAmbient))
    return state.lower(path, state.usage === 'place' ? 'place' : 'value');
  if (name === 'const') return php.classConstant(owner ?? state.lower(child(path, 'object')), key);
  return owner ? php.staticProperty(owner, key) : php.property(state.lower(child(path, 'object')), key);
}

function lastNameOf(node: t.Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  return isMember(node) ? writtenKey(node) : undefined;
}

/** `A\B` or `A::B`, as it is written in a string. */
function constantNamed(text: string): Expression {
  const [owner, constant] = text.split('::');
  const full = owner.replace(/^(?!\\)(?=.*\\)/, '\\');
  return constant
    ? php.classConstant(full.replace(/^(?!\\|(self|static|parent)$)/, '\\'), constant)
    : php.constant(full);
}

function spelled(call: PctCall): Expression {
  const { name, state, dialect } = call;
  const path = inner(call.args[0]);
  const { node } = path;
  const text = stringOf(node);
  const written = text ?? lastNameOf(node);
  const parts = written?.replace(/^\\/, '').split(name === 'const' ? /\\|::/ : '\n');
  if (!written || !parts!.every(php.isIdentifier))
    return misuse(call, path, 'needs a name, a dotted name or a string literal that holds a name');
  if (text !== undefined) return name === 'asVar' ? php.variable(text) : constantNamed(text);
  const variable = state.facts.scopes.resolved.get(node);
  if (isOwn(variable)) return state.lower(path, state.usage === 'place' ? 'place' : 'value');
  if (!variable && isMember(node)) return member(path as Path<t.MemberExpression>, written, call);
  if (name === 'asVar') return dialect.globalVariable(written, node, state);
  return php.constant(variable ? dialect.constantName(variable, state) : written);
}

export const NAMES: PctMembers = { asVar: spelled, const: spelled };
