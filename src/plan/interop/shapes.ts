// The types for which PHP code has an array with keys: `Record<string, number>`, and an interface of plain data.
import { presentParts, type StaticType, type TypePart } from '../../check/static-type.ts';

const isData = ({ kind, symbol, admitsPrimitives }: TypePart) =>
  kind === 'object' && !admitsPrimitives && symbol?.kind !== 'class' && (symbol?.origin ?? 'program') === 'program';

export const isDictionary = (part: TypePart): boolean => isData(part) && !!part.hasIndexSignature;

export const isShape = (part: TypePart): boolean => isData(part) && !part.admitsArrays;

function isAll(type: StaticType | undefined, test: (part: TypePart) => boolean): boolean {
  return !!type && presentParts(type).length > 0 && presentParts(type).every(test);
}

/** Whether a type is all of one kind, or a list of that kind. */
export function holding(
  type: StaticType | undefined,
  isWanted: (part: TypePart) => boolean,
): 'object' | 'objects' | undefined {
  if (isAll(type, isWanted)) return 'object';
  const isList = ({ kind, tupleLength, typeArguments }: TypePart) =>
    kind === 'array' && tupleLength === undefined && isAll(typeArguments?.[0], isWanted);
  return isAll(type, isList) ? 'objects' : undefined;
}

/** A value of the type can be a list or `null`, or a plain object with one inside. */
export const mayHoldList = (part: TypePart): boolean =>
  /^(array|any|null)$/.test(part.kind) || isData(part) || !!part.admitsArrays;
