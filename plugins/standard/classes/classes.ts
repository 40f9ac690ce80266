import {
  child,
  children,
  definePlugin,
  isJavaScriptGlobal,
  isLoop,
  php,
  someNode,
  unwrap,
  type ClassInfo,
  type Expression,
  type Node,
  type Path,
  type Php,
  type State,
  type t,
} from 'tusk-php/plugin';
import { nameAsExpression } from '../functions/overrides.ts';
import { homesOf } from '../modules/homes.ts';
import { ambientName, libraryClass } from '../modules/host-names.ts';
import { shortName } from '../modules/names.ts';
import { hasMarker } from '../../shared/pct/markers.ts';
import { sequence } from '../../shared/code/expressions.ts';
import { implicitConstructor, parameterProperties } from './constructors.ts';
import { assignmentOf, declarationOf, needsAssignment } from './fields.ts';
import { protocolsOf } from './protocols.ts';
import { classValue, globalClass } from './references.ts';
import { serializationMethods } from '../../shared/inheritance/serializable.ts';

const INITIALIZER = 'initializeStatics';
const EXTENSIBLE = /^(\w*Error|DOMException|(Weak)?(Map|Set)|Date|RegExp|Promise|\w+Array|DataView|ArrayBuffer)$/;

function baseOf(info: ClassInfo, state: State): string | undefined {
  const { base, ambientBase, globalBase, node } = info;
  if (!node.superClass || globalBase === 'Object') return undefined;
  if (base || ambientBase) return base ? homesOf(state).classNameOf(base) : ambientName(ambientBase!, state);
  const name =
    globalBase && (!isJavaScriptGlobal(globalBase) || EXTENSIBLE.test(globalBase))
      ? globalClass(globalBase)
      : undefined;
  const hint = globalBase
    ? 'Keep one in a field.'
    : 'Extend a class by name, or through a mixin function that is called by name.';
  if (!name)
    state.error(
      node.superClass,
      globalBase ? `A PHP class cannot extend "${globalBase}".` : 'The base of a class must be known when compiling.',
      { code: 'UNSUPPORTED', hint },
    );
  return name;
}

/** TypeScript's own interfaces are structural, so only those that PHP has are named. */
function hostInterfaces({ node }: ClassInfo, state: State): string[] {
  const { scopes } = state.facts;
  return (node.implements ?? []).flatMap((item) => {
    const { expression } = item as t.TSExpressionWithTypeArguments;
    const variable = scopes.resolve(expression, scopes.scopeOf(node));
    // `tusk declare` gives each PHP interface a value of the same name.
    const isHosts =
      variable?.isAmbient &&
      variable.kind !== 'class' &&
      variable.declarations.some(({ type }) => type === 'VariableDeclarator');
    return (
      (variable
        ? (isHosts || hasMarker(variable, 'Ambient', state)) && ambientName(variable, state)
        : libraryClass(state.facts.globalNameOf(nameAsExpression(expression)))) || []
    );
  });
}

function staticInitializer(body: Path, info: ClassInfo, state: State): Php.Member[] {
  const statements = children(body, 'body').flatMap((member) => {
    if (member.node.type === 'StaticBlock') return state.operations.block(member);
    return (member.node as t.ClassProperty).static && needsAssignment(member.node, info, state)
      ? [assignmentOf(member, info, state)]
      : [];
  });
  return statements.length > 0
    ? [php.method(INITIALIZER, { isStatic: true, returnType: 'void', body: statements })]
    : [];
}

function runsAgain(node: Node, state: State): boolean {
  const { bindings: scopes, flow } = state.analysis;
  const routine = scopes.routineOf(node);
  for (let around = node; around !== routine.node; around = scopes.parents.get(around)!)
    if (isLoop(around)) return true;
  const callable = routine.parent && flow.callGraph.callables.get(routine.node);
  const [first, second] = callable?.callers ?? [];
  return (
    !!callable &&
    (callable.isUntraced ||
      !!second ||
      (!!first && (!first.isDirect || scopes.routineOf(first.node) === routine || runsAgain(first.node, state))))
  );
}

/** A PHP class is declared once, so each evaluation of a local one cannot have variables or statics of its own. */
function warnOfSharedState(info: ClassInfo, state: State): void {
  const { scopes } = state.facts;
  const isOuterLocal = (node: Node) => {
    const variable = scopes.resolved.get(node);
    return (
      !!variable &&
      !variable.isTopLevel &&
      homesOf(state).of(variable).kind === 'property' &&
      variable.scope.node.start! < info.node.start!
    );
  };
  const hasState =
    [...info.statics.values()].some(({ kind }) => kind === 'field') || someNode(info.node.body, isOuterLocal);
  const isCompared = state.facts.siteAt(info.node, 'class')?.isCompared;
  if (!(hasState || isCompared) || !runsAgain(info.node, state)) return;
  const hint = 'Declare the class at the top of the file, and give it what it needs through its constructor.';
  state.warn(
    info.node,
    'This class is made more than once. In PHP it is one class, which sees the variables and statics of the latest time.',
    { code: 'DIFFERENCE', hint },
  );
}

function lowerClass(path: Path<t.Class>, state: State): { declaration: Php.Class; setup: Expression[]; name: string } {
  const info = state.facts.classes.all.get(path.node)!;
  const name = homesOf(state).classNameOf(info);
  const body = child(path, 'body');
  const { first, last, interfaces, attributes } = protocolsOf(info, state);
  const { members, comeFirst } = parameterProperties(info, state);
  const lowered = [...state.lowerStatements(children(body, 'body')), ...state.comments.closing(path.node.body)].filter(
    ({ kind }) => kind !== 'throw',
  ) as Php.Member[];
  // The properties that a constructor declares follow it, and belong before it.
  const constructorAt = lowered.findIndex((member) => member.kind === 'method' && member.name.name === '__construct');
  const trailing =
    constructorAt < 0
      ? []
      : lowered
          .slice(constructorAt + 1)
          .filter(
            (member) =>
              member.kind === 'propertystatement' && members.some(({ key }) => key === member.properties[0].name.name),
          );
  const own = lowered.filter((member) => !trailing.includes(member));
  const firstMethod = own.findIndex(({ kind }) => kind === 'method');
  const initializer = staticInitializer(body, info, state);
  const implemented = [...new Set([...interfaces, ...hostInterfaces(info, state)])];
  const declaration = php.classDeclaration(shortName(name), {
    // Under `keepGoing`, code may name a base that the class does not have.
    extends:
      baseOf(info, state) ??
      (info.globalBase !== 'Object' &&
      someNode(
        path.node.body,
        ({ type }) => type === 'Super',
        ({ type }) => type.startsWith('ClassE') || type.startsWith('ClassD'),
      )
        ? '\\stdClass'
        : undefined),
    implements: implemented,
    isAbstract: !!(path.node as t.ClassDeclaration).abstract,
    attributes,
    body: [
      ...first,
      ...(comeFirst ? members.flatMap((member) => declarationOf(member, undefined, state)) : []),
      ...own.toSpliced(
        firstMethod < 0 ? own.length : firstMethod,
        0,
        ...trailing,
        ...implicitConstructor(body, info, state),
      ),
      ...initializer,
      ...last,
      ...(implemented.includes('\\Serializable') && !info.find('__serialize') ? serializationMethods() : []),
    ],
  });
  warnOfSharedState(info, state);
  const base = child(path, 'superClass');
  const isEvaluated = base.node && /^(Call|Class|Sequence)Expression$/.test(unwrap(base.node).type);
  return {
    declaration,
    name,
    setup: [
      ...(isEvaluated ? [state.lower(base, 'discard')] : []),
      ...initializer.map(() => php.staticCall(name, INITIALIZER)),
    ],
  };
}

/** Every class is declared at the top of its file. What must run when it is defined stays in its place. */
export default definePlugin(() => ({
  name: 'classes',
  visitor: {
    Class(path, state) {
      if (!state.facts.classes.all.has(path.node)) return [];
      const { declaration, setup, name } = lowerClass(path, state);
      const { node } = state.facts.scopes.scopeOf(path.node);
      if (state.usage === 'statement' && /^(Program|TSModuleDeclaration)$/.test(node.type))
        return [declaration, ...setup.map(php.statement)];
      state.declare(...state.comments.attach(path.node, [declaration]));
      return state.usage === 'statement' ? setup.map(php.statement) : sequence([...setup, classValue(name)]);
    },
  },
}));
