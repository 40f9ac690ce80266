// PHP checks an override against native types only, while the checker also sees what PHPDoc added. Where the two
// comments disagree, the override gives up just the type that is in the way.
import type { Member, Method } from './model.ts';
import { ANY, fits, refine, union, type IsSubclass, type Parameter, type Type } from './types.ts';

/** A member with no PHPDoc of its own has that of the member that it overrides. */
export function withInheritedDocs(member: Member, overridden: Member[], isSubclass: IsSubclass): Member {
  const [nearest] = overridden;
  if (!nearest || member.kind === 'constant') return member;
  const inherit = <T extends { type: Type; isDocumented: boolean }>(own: T, base: T | undefined): T =>
    own.isDocumented || !base
      ? own
      : { ...own, type: refine(own.type, base.type, isSubclass), isDocumented: base.isDocumented };

  const isDeprecation = (note: string) => note.startsWith('@');
  const summary = nearest.notes.slice(0, nearest.notes.concat('@').findIndex(isDeprecation));
  const result = { ...inherit(member, nearest), notes: member.notes.length > 0 ? member.notes : summary };
  if (result.kind !== 'method' || nearest.kind !== 'method') return result;
  // An override that leaves out a native parameter type does so to accept more.
  const documented = (base: Parameter | undefined) => (base?.isDocumented ? base : undefined);
  const params = result.params.map((own, index) => {
    const merged = inherit(own, documented(nearest.params[index]));
    return own.type.kind === 'any' && own.isOptional
      ? { ...merged, type: union([merged.type, { kind: 'null' }]) }
      : merged;
  });
  return { ...result, params };
}

/** The member itself if the checker accepts it as an override of all of `overridden`, or else a looser copy. */
export function conforming(member: Member, overridden: Member[], isSubclass: IsSubclass): Member {
  let result = member;
  if (member.visibility !== 'public' && overridden.some(({ visibility }) => visibility === 'public')) {
    result = { ...result, visibility: 'public' };
  }
  const isIgnored = (base: Member) => base.kind === 'method' && base.type.kind === 'void';
  const required = overridden.filter((base) => !isIgnored(base)).map(({ type }) => type);
  const fitsAll = (type: Type) => required.every((target) => fits(type, target, isSubclass));
  if (!fitsAll(member.type)) {
    // `any` fits every type but `never`. A fluent method that names its own class means `this`.
    const strict = required.find((type) => (type.kind === 'this' || type.kind === 'never') && fitsAll(type));
    result = { ...result, type: strict ?? ANY };
  }
  if (result.kind !== 'method') return result;

  const bases = overridden.filter((base) => base.kind === 'method');
  const own = result.params;
  const params = own.map((param, index) => conformingParameter(param, index, bases, isSubclass));
  return params.some((param, index) => param !== own[index]) ? { ...result, params } : result;
}

function conformingParameter(own: Parameter, index: number, bases: Method[], isSubclass: IsSubclass): Parameter {
  const hasRoom = ({ params }: Method) => index < params.length || params.at(-1)?.isVariadic;
  const param = own.isOptional || own.isVariadic || bases.every(hasRoom) ? own : { ...own, isOptional: true };
  const counterparts = bases.flatMap(({ params }) => {
    const rest = params.filter(({ isVariadic }) => isVariadic);
    return [...params.slice(index, param.isVariadic ? undefined : index + 1), ...(index >= params.length ? rest : [])];
  });
  const seen = ({ type, isOptional }: Parameter) => (isOptional ? union([type, { kind: 'undefined' }]) : type);
  // The checker compares the parameters of methods both ways.
  const agrees = (other: Parameter) =>
    fits(seen(other), seen(param), isSubclass) || fits(seen(param), seen(other), isSubclass);
  return counterparts.every(agrees) ? param : { ...param, type: ANY };
}
