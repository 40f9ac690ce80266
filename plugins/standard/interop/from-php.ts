// PHP code gives an array where TypeScript has an object, so a function that it calls makes the object first.
import {
  isCall,
  parametersOf,
  php,
  presentParts,
  runtimeCall,
  targetOf,
  type Expression,
  type Node,
  type State,
  type StaticType,
  type TypePart,
} from 'tusk-php/plugin';
import { familyOf } from '../functions/overrides.ts';

/** How the parameter of a function takes what PHP code gives. */
export interface Arrival {
  convert(argument: Expression): Expression;
  hint(own: string | undefined): string | undefined;
  doc(own: string | undefined): string | undefined;
}

const isData = ({ kind, symbol, admitsPrimitives }: TypePart) =>
  kind === 'object' && !admitsPrimitives && symbol?.kind !== 'class' && (symbol?.origin ?? 'program') === 'program';

/** `Record<string, T>` and the like, which PHP code knows as an array with keys. */
export const isDictionary = (part: TypePart): boolean => isData(part) && !!part.hasIndexSignature;

const isShape = (part: TypePart) => isData(part) && !part.admitsArrays;

/** Whether a type is all of one kind, or a list of that kind. */
export function holding(
  type: StaticType | undefined,
  isWanted: (part: TypePart) => boolean,
): 'one' | 'list' | undefined {
  const isAll = (held: StaticType | undefined, test: typeof isWanted) =>
    !!held && presentParts(held).length > 0 && presentParts(held).every(test);
  if (isAll(type, isWanted)) return 'one';
  return isAll(
    type,
    (part) => part.kind === 'array' && part.tupleLength === undefined && isAll(part.typeArguments?.[0], isWanted),
  )
    ? 'list'
    : undefined;
}

/** It is written as an argument of PHP code that the program declares, or it overrides a method of such code. */
export function isCalledBack(node: Node, state: State): boolean {
  const { bindings: scopes, flow } = state.analysis;
  const { library } = familyOf(node, state);
  if (library) return !library.declaredIn;
  const [call, argument] = scopes.consumerOf(node);
  if (
    (!isCall(call) && call?.type !== 'NewExpression') ||
    call.callee === argument ||
    !flow.callGraph.calls.get(call)?.builtins.has('PHP')
  )
    return false;
  return !!scopes.variableOf(call.callee)?.isAmbient || state.facts.symbolOf(call.callee)?.origin === 'ambient';
}

export function isExposed(node: Node, state: State): boolean {
  return familyOf(node, state).methods.some((method) => state.analysis.flow.callGraph.callables.get(method)?.isExposed);
}

/** Only a package pays for taking an array for an object of a fixed shape, and one of PHP's functions for a callback. */
export function arrivalOf(owner: Node, index: number, state: State): Arrival | undefined {
  const { flow, checked } = state.analysis;
  const isCallback = isCalledBack(owner, state);
  if (!isCallback && !isExposed(owner, state)) return undefined;
  const { methods } = familyOf(owner, state);
  const typeIn = (method: Node) => {
    const parameter = parametersOf(method)[index];
    return parameter && parameter.type !== 'RestElement' ? checked.types.get(targetOf(parameter)) : undefined;
  };
  const declared = typeIn(owner);
  const [callback, ...more] = declared ? presentParts(declared) : [];
  if (state.options.composer && !isCallback && callback?.signature && more.length === 0) {
    const convert = (argument: Expression) =>
      php.assign(
        argument,
        runtimeCall('Host', 'callback', argument, php.number(callback.signature!.parameters.length)),
      );
    return { convert, hint: (own) => own, doc: (own) => own };
  }
  const takesShapes = isCallback || !!state.options.composer;
  const isWanted = (part: TypePart) => isDictionary(part) || (takesShapes && isShape(part));
  const forms = methods.map((method) => {
    const isPattern = targetOf(parametersOf(method)[index] ?? method).type === 'ObjectPattern';
    const form = isPattern && takesShapes ? 'one' : holding(typeIn(method), isWanted);
    // A list passes for some dictionaries, and one that the program gives must stay a list.
    const given = flow.callGraph.callables.get(method)?.parameters[index];
    return form === 'one' && given?.sites.some(({ kind }) => kind === 'array') ? undefined : form;
  });
  const [form] = forms;
  if (!form || forms.some((other) => other !== form)) return undefined;
  return {
    convert: (argument) =>
      php.assign(argument, runtimeCall('Host', form === 'one' ? 'toObject' : 'toObjects', argument)),
    hint: (own) =>
      !own || own === 'mixed' || /\barray\b/.test(own) ? own : `array|${own.replace(/^\?(.*)/, '$1|null')}`,
    doc: (own) => own && `${own}|${form === 'one' ? 'array<mixed>' : 'list<array<mixed>>'}`,
  };
}
