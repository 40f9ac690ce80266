// What a class needs, beside its members, so that PHP and the runtime see it as JavaScript does: one with
// `[Symbol.iterator]()` implements `IteratorAggregate`, and one that PHP has to rename lists its original name.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { ClassInfo, ClassMember } from '../../analyze/declarations/class-info.ts';
import { isJavaScriptGlobal } from '../../builtins/names.ts';
import { inferredName, someNode, type Member } from '../../syntax/nodes.ts';
import { shortName } from '../names/identifiers.ts';
import { isOnly } from '../slots.ts';
import type { Context } from './context.ts';
import { reasonForDynamicProperties } from './dynamic-properties.ts';
import { sitesOf } from './instances.ts';
import { isWronglyShared } from './local-classes.ts';
import { isOrdinaryKey, magicPropertiesOf, type MagicProperties } from './magic-properties.ts';

export interface ClassPlan {
  /** In full, with a leading backslash. */
  readonly name: string;
  readonly base?: string;
  /** It extends something that no PHP class can. */
  readonly hasUnusableBase: boolean;
  readonly interfaces: readonly string[];
  readonly allowsDynamicProperties: boolean;
  /** Its name in JavaScript, if PHP has another. */
  readonly originalName?: string;
  /** The PHP names of the methods whose keys differ from them. */
  readonly renamedMethods: ReadonlyMap<string, string>;
  /** The PHP names of the methods that never use `this`, and that the runtime may be asked to call on another object. */
  readonly methodsWithoutThis: readonly string[];
  /** Its `[Symbol.iterator]` is no generator, so `foreach` needs a `getIterator` around that. */
  readonly wrapsIterator: boolean;
  /** PHP code can use it as a string, through `__toString`. */
  readonly isStringable: boolean;
  readonly magic?: MagicProperties;
  /** It is evaluated more than once, and the program could tell that PHP has only one. */
  readonly isWronglyShared: boolean;
}

const EXTENSIBLE = /^(\w*Error|DOMException|(Weak)?(Map|Set)|Date|RegExp|Promise|\w+Array|DataView|ArrayBuffer)$/;

function baseOf({ base, ambientBase, globalBase }: ClassInfo, plan: Context): string | undefined {
  if (base) return plan.names.classNameOf(base);
  if (ambientBase) return plan.host.nameOf(ambientBase);
  const isUsable = globalBase && (!isJavaScriptGlobal(globalBase) || EXTENSIBLE.test(globalBase));
  return isUsable ? plan.statics.globalClass(globalBase) : undefined;
}

/** Under `keepGoing`, code may name a base that the class does not have, and PHP must still load it. */
function standInBase({ node, globalBase }: ClassInfo): string | undefined {
  const isClass = ({ type }: t.Node) => type === 'ClassExpression' || type === 'ClassDeclaration';
  const usesBase = globalBase !== 'Object' && someNode(node.body, ({ type }) => type === 'Super', isClass);
  return usesBase ? '\\stdClass' : undefined;
}

/** The runtime must find the second function of a method, if a call of it can go through the runtime. */
function nameForRuntime(member: ClassMember, plan: Context): string {
  const { key, node, isStatic } = member;
  const { callGraph } = plan.analysis.flow;
  const name = plan.memberNames.ofMethod(member);
  const conversion = plan.interop.resultConversionOf(node);
  const isDirect = (call: Node) => {
    const callee = plan.analysis.flow.calleeOf(call) as Member;
    if (isStatic) return !!plan.statics.methodOf(callee);
    return isOnly(plan.memberAccess.slotsOf(plan.values.of(callee.object).present, key, callee), 'method');
  };
  const isAlwaysDirect =
    plan.allows('directCall') && !callGraph.callables.get(node)?.isUntraced && conversion?.calls.every(isDirect);
  return isAlwaysDirect ? name : plan.interop.nameInProgram(node, name);
}

function renamedMethodsOf({ members, statics }: ClassInfo, plan: Context): Map<string, string> {
  const names = [...members.values(), ...statics.values()]
    .filter(({ kind, key }) => kind === 'method' && isOrdinaryKey(key))
    .map((member) => [member.key, nameForRuntime(member, plan)] as const);
  return new Map(names.filter(([key, name]) => key !== name));
}

function methodsWithoutThisOf({ members }: ClassInfo, plan: Context): string[] {
  const { bindings, flow } = plan.analysis;
  const mayBeBorrowed = (node: Node) => !plan.allows('phpProperty') || flow.callGraph.callables.get(node)?.isRebound;
  return [...members.values()]
    .filter(({ kind, key, node }) => kind === 'method' && isOrdinaryKey(key) && mayBeBorrowed(node))
    .filter(({ node }) => node.type === 'ClassMethod' && bindings.routines.get(node)!.thisUses.length === 0)
    .map((member) => nameForRuntime(member, plan));
}

function isStringable(info: ClassInfo, plan: Context): boolean {
  if (info.members.get('toString')?.kind !== 'method' || info.find('__toString') || info.base?.find('toString'))
    return false;
  if (plan.interop.isAlwaysRedirected) return plan.host.offered.size > 0;
  return sitesOf(info, false, plan).some(({ isExposed, hasEscaped }) => isExposed && !hasEscaped);
}

export function planClass(info: ClassInfo, plan: Context): ClassPlan {
  const name = plan.names.classNameOf(info);
  const base = baseOf(info, plan);
  const ownName = inferredName(info.node, plan.analysis.bindings.consumerOf(info.node)[0]);
  const iterator = info.members.get('@@iterator');
  const isIterable = iterator?.kind === 'method';
  const forIteration = isIterable && !info.base?.find('@@iterator') ? ['\\IteratorAggregate'] : [];
  return {
    name,
    base: base ?? standInBase(info),
    hasUnusableBase: !base && !!info.node.superClass && info.globalBase !== 'Object',
    interfaces: [...new Set([...forIteration, ...plan.host.interfacesOf(info)])],
    allowsDynamicProperties: !!reasonForDynamicProperties(info, plan),
    originalName: ownName === shortName(name) ? undefined : ownName,
    renamedMethods: renamedMethodsOf(info, plan),
    methodsWithoutThis: methodsWithoutThisOf(info, plan),
    wrapsIterator: isIterable && !(iterator.node as t.ClassMethod).generator,
    isStringable: isStringable(info, plan),
    magic: magicPropertiesOf(info, plan),
    isWronglyShared: isWronglyShared(info, plan),
  };
}
