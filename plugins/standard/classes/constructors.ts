// A constructor. After `super()` come the parameter properties and then the fields, as in JavaScript:
// `constructor(size) { super(); … }` → `parent::__construct(); $this->items = []; …`.
import {
  localParameter,
  localVariable,
  nullable,
  php,
  targetOf,
  walkPhp,
  type ClassInfo,
  type ClassMember,
  type Local,
  type Path,
  type Php,
  type State,
  type Statement,
} from 'tusk-php/plugin';
import { partsOf, withDocs } from '../functions/bodies.ts';
import { declareField, initializersOf } from './fields.ts';

const self = php.variable('this');

const localFor = ({ node }: ClassMember, { plan, facts }: State): Local =>
  plan.locals.of(facts.scopes.resolved.get(targetOf(node))!);

function setupOf(body: Path, info: ClassInfo, state: State): Statement[] {
  const { classes } = state.plan;
  const { assigned, assignsLast, removed } = classes.constructorOf(info);
  const assign = (member: ClassMember) =>
    php.assign(php.property(self, classes.fieldOf(member).name), localVariable(localFor(member, state)));
  const assignments = assigned.map(assign).map(php.statement);
  return [
    ...(assignsLast ? [] : assignments),
    ...removed.map((key) => php.unset(php.property(self, key))),
    ...initializersOf(body, false, state),
    ...(assignsLast ? assignments : []),
  ];
}

function callsParent(statement: Statement): boolean {
  let isFound = false;
  walkPhp(statement, (node) => {
    const isOfParent = node.kind === 'staticlookup' && node.what.kind === 'parentreference';
    isFound ||= isOfParent && (node.offset as Php.Identifier).name === '__construct';
  });
  return isFound;
}

function promote({ value }: Php.Parameter, member: ClassMember, state: State): Php.Parameter {
  const { hint, isReadonly, visibility } = state.plan.classes.fieldOf(member);
  const type = value?.kind === 'nullkeyword' ? nullable(hint) : hint;
  const parameter = php.parameter(member.key, { type, value, readonly: isReadonly, visibility });
  return localParameter(localFor(member, state), parameter);
}

/** The declarations of the parameter properties that are not promoted. */
export function parameterProperties(info: ClassInfo, state: State): Php.Member[] {
  return state.plan.classes.constructorOf(info).assigned.flatMap((member) => declareField(member, undefined, state));
}

export function constructorOf(path: Path, info: ClassInfo, state: State): Php.Member {
  const { promoted, visibility } = state.plan.classes.constructorOf(info);
  const { parameters } = state.plan.signatures.of(path.node);
  const parts = partsOf(path, state);
  const params = parts.params.map((parameter, index) => {
    const member = promoted.find(({ node }) => node === parameters[index]?.node);
    return member ? promote(parameter, member, state) : parameter;
  });
  const position = Math.max(parts.body.findIndex(callsParent) + 1, parts.prologue.length);
  const body = parts.body.toSpliced(position, 0, ...setupOf(path.parentPath!, info, state));
  return withDocs(php.method('__construct', { params, visibility, body }), parts);
}

/** For a class that has fields to assign and no constructor of its own. */
export function implicitConstructor(body: Path, info: ClassInfo, state: State): Php.Member[] {
  const setup = info.constructorNode ? [] : setupOf(body, info, state);
  if (setup.length === 0) return [];
  if (!state.plan.classes.constructorOf(info).callsParent) return [php.method('__construct', { body: setup })];
  const params = [php.parameter('args', { type: 'mixed', variadic: true })];
  const forward = php.statement(php.staticCall('parent', '__construct', php.spread(php.variable('args'))));
  return [php.method('__construct', { params, body: [forward, ...setup] })];
}
