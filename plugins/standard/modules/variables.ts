import {
  definePlugin,
  localVariable,
  php,
  runtimeCall,
  runtimeClass,
  type Expression,
  type Node,
  type Path,
  type State,
  type Variable,
} from 'tusk-php/plugin';
import { classValue } from '../classes/references.ts';
import { enumValueOf } from './constants.ts';
import { homesOf } from './homes.ts';
import { ambientName, isHostConstant } from './host-names.ts';

/** `f(...)` makes a new closure each time, so a function that is compared goes through a table. */
function functionValue(callee: string | Expression, name: string, variable: Variable, state: State): Expression {
  const site = state.facts.siteAt(state.facts.classes.functionIn(variable)!, 'function');
  return site?.isCompared || site?.hasEscaped
    ? runtimeCall('Func', 'named', php.string(name.slice(1)))
    : php.callable(callee);
}

const hasValue = (variable: Variable): boolean =>
  !variable.isTypeOnly &&
  (variable.kind !== 'namespace' ||
    [...variable.members!.values()].some((member) => member.owner !== variable || hasValue(member)));

/** A module or a namespace as an object. What can change is read through a getter. */
export function membersObject(owner: Variable, at: Node, state: State, around: Variable[] = []): Expression {
  const isLive = ({ writes, kind }: Variable) =>
    owner.kind === 'module' ? writes.length > 0 : kind === 'let' || kind === 'var';
  const members = [...owner.members!].filter(
    ([, member]) => hasValue(member) && !member.isAmbient && member !== owner && !around.includes(member),
  );
  const entries = members.map(([name, member]) => {
    const code =
      member.kind === 'module' ? membersObject(member, at, state, [...around, owner]) : variableCode(member, at, state);
    const setter =
      owner.kind === 'module'
        ? []
        : [php.arrowFunction({ params: ['self', 'value'], body: php.assign(code, php.variable('value')) })];
    return php.entry(
      name,
      isLive(member) ? php.newObject(runtimeClass('Accessor'), php.arrowFunction({ body: code }), ...setter) : code,
    );
  });
  return members.some(([, member]) => isLive(member))
    ? php.newObject(runtimeClass('JsObject'), php.array(entries))
    : php.cast('object', php.array(entries));
}

function ambientCode(variable: Variable, at: Node, state: State): Expression {
  const name = ambientName(variable, state);
  if (variable.kind === 'function') return php.callable(name);
  if (variable.kind === 'class') return classValue(name);
  if (variable.kind === 'enumMember') return php.literal(enumValueOf(variable, state));
  if (variable.members)
    return state.error(at, `"${variable.name}" is a PHP namespace, which is not a value.`, {
      code: 'UNSUPPORTED',
      hint: 'Use its members by name.',
    });
  if (isHostConstant(variable.declarations.at(-1), variable.name, state)) return php.constant(name);
  return php.offset(php.variable('GLOBALS'), php.string(variable.name));
}

export function variableCode(variable: Variable, at: Node, state: State): Expression {
  if (variable.isAmbient) return ambientCode(variable, at, state);
  const homes = homesOf(state);
  if (variable.kind === 'enum' || variable.kind === 'namespace')
    return php.staticCall(homes.holderIn(variable.file, variable).name, 'toObject');
  if (variable.kind === 'module') return membersObject(variable, at, state);
  const home = homes.of(variable);
  switch (home.kind) {
    case 'local':
      return homes.standIns.get(variable) ?? localVariable(homes.localOf(variable));
    case 'function':
      return functionValue(home.name, home.name, variable, state);
    case 'method':
      return functionValue(
        php.classConstant(home.holder.name, home.name),
        `${home.holder.name}::${home.name}`,
        variable,
        state,
      );
    case 'class':
      return classValue(home.name);
    case 'constant':
      return php.constant(home.name);
    case 'classConstant':
      return php.classConstant(home.holder.name, home.name);
    case 'property':
      return php.staticProperty(home.holder.name, home.name);
  }
}

/** A name that the program declares → `$name`, `NAME`, `Module::$name` or `name(...)`. */
export default definePlugin(() => ({
  name: 'variables',
  visitor: {
    'Identifier|MemberExpression|OptionalMemberExpression'({ node }: Path, state: State) {
      const variable = state.facts.scopes.resolved.get(node);
      return variable && !variable.isTypeOnly && variableCode(variable, node, state);
    },
  },
}));
