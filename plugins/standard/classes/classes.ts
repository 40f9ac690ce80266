// Every class is declared at the top of its file. What must run when it is defined stays in its place:
// `class A { static all = new Map(); }` → `class A {…} A::initializeStatics();`.
import {
  child,
  children,
  definePlugin,
  php,
  shortName,
  unwrap,
  type ClassInfo,
  type Expression,
  type Path,
  type Php,
  type State,
  type t,
} from 'tusk-php/plugin';
import { classValue } from '../../shared/code/calls.ts';
import { sequence } from '../../shared/code/expressions.ts';
import { implicitConstructor, parameterProperties } from './constructors.ts';
import { initializersOf } from './fields.ts';
import { constantsForRuntime, protocolMethods } from './protocols.ts';

const INITIALIZER = 'initializeStatics';

function refuseBase({ node, globalBase }: ClassInfo, state: State): void {
  const [message, hint] = globalBase
    ? [`A PHP class cannot extend "${globalBase}".`, 'Keep one in a field.']
    : [
        'The base of a class must be known when compiling.',
        'Extend a class by name, or through a mixin function that is called by name.',
      ];
  state.error(node.superClass!, message, { code: 'UNSUPPORTED', hint });
}

function warnOfSharing({ node }: ClassInfo, state: State): void {
  const message =
    'This class is made more than once. In PHP it is one class, which sees the variables and statics of the latest time.';
  const hint = 'Declare the class at the top of the file, and give it what it needs through its constructor.';
  state.warn(node, message, { code: 'DIFFERENCE', hint });
}

/** In the order of the source, with what the constructor adds before the first method. */
function ownMembers(body: Path<t.ClassBody>, info: ClassInfo, state: State): Php.Member[] {
  const lowered = [...state.lowerStatements(children(body, 'body')), ...state.comments.closing(body.node)];
  const members = lowered.filter(({ kind }) => kind !== 'throw') as Php.Member[];
  const firstMethod = members.findIndex(({ kind }) => kind === 'method');
  const position = firstMethod < 0 ? members.length : firstMethod;
  const { declaresAssignedFirst } = state.plan.classes.constructorOf(info);
  return members
    .toSpliced(position, 0, ...implicitConstructor(body, info, state))
    .toSpliced(declaresAssignedFirst ? 0 : position, 0, ...parameterProperties(info, state));
}

function lowerClass(path: Path<t.Class>, info: ClassInfo, state: State): [Php.Class, setup: Expression[]] {
  const plan = state.plan.classes.of(info);
  const body = child<t.ClassBody>(path, 'body');
  const own = ownMembers(body, info, state);
  const statics = initializersOf(body, true, state);
  const initializer =
    statics.length > 0 ? [php.method(INITIALIZER, { isStatic: true, returnType: 'void', body: statics })] : [];
  if (plan.hasUnusableBase) refuseBase(info, state);
  if (plan.isWronglyShared) warnOfSharing(info, state);
  const declaration = php.classDeclaration(shortName(plan.name), {
    extends: plan.base,
    implements: [...plan.interfaces],
    isAbstract: !!(path.node as t.ClassDeclaration).abstract,
    attributes: plan.allowsDynamicProperties ? [php.attribute('\\AllowDynamicProperties')] : [],
    body: [...constantsForRuntime(plan), ...own, ...initializer, ...protocolMethods(info, state)],
  });
  const base = child(path, 'superClass');
  const isEvaluated = base.node && /^(Call|Class|Sequence)Expression$/.test(unwrap(base.node).type);
  const evaluation = isEvaluated ? [state.lower(base, 'discard')] : [];
  return [declaration, [...evaluation, ...initializer.map(() => php.staticCall(plan.name, INITIALIZER))]];
}

export default definePlugin(() => ({
  name: 'classes',
  visitor: {
    Class(path, state) {
      const info = state.facts.classes.all.get(path.node);
      if (!info) return [];
      const [declaration, setup] = lowerClass(path, info, state);
      const isStatement = state.usage === 'statement';
      const { node: scope } = state.facts.scopes.scopeOf(path.node);
      if (isStatement && /^(Program|TSModuleDeclaration)$/.test(scope.type))
        return [declaration, ...setup.map(php.statement)];
      state.declare(...state.comments.attach(path.node, [declaration]));
      const value = classValue(state.plan.classes.of(info).name);
      return isStatement ? setup.map(php.statement) : sequence([...setup, value]);
    },
  },
}));
