// The members of PHP's own classes as types/php.d.ts declares them, which is what an override has to fit.
import { declaredProperties } from '../parse/php-class-declaration.ts';
import { LIST_ITEMS } from '../parse/php-refinements.ts';
import { givenAlternatives } from '../parse/php-signatures.ts';
import type { PhpClass, PhpMethod } from '../parse/php-symbols.ts';
import type { Member } from './model.ts';
import { field, method } from './read-members.ts';
import { translateType, type Direction } from './translate-type.ts';
import { parseType } from './type-syntax.ts';
import { ANY, parameter, type Type } from './types.ts';

const FOR_EACH_CALLBACK: Type = {
  kind: 'function',
  params: [parameter('value', ANY), parameter('key', ANY)],
  result: { kind: 'void' },
};

/** Only those that the class itself declares. */
export function builtInMembers(type: PhpClass): Member[] {
  const translate = (text: string, direction: Direction) =>
    translateType(parseType(text)!.type, direction, (name) => ({
      kind: 'class',
      name: name === 'static' || name === 'self' ? type.name : name,
    }));
  const given = (text: string | undefined) => translate(givenAlternatives(text).join('|'), 'given');
  const resultOf = (name: string, text: string | undefined) => {
    const item = LIST_ITEMS.get(`${type.name}::${name}`);
    return item
      ? translate(
          givenAlternatives(text)
            .join('|')
            .replace(/\barray\b/, `list<${item}>`),
          'given',
        )
      : given(text);
  };
  const toMethod = ({ name, params, returnType, visibility, isStatic, isAbstract }: PhpMethod) =>
    method(name, resultOf(name, returnType), {
      visibility,
      isStatic,
      isAbstract,
      params: params.map((each) =>
        parameter(each.name, translate(each.type ?? 'mixed', 'taken'), {
          isOptional: each.optional && !each.variadic,
          isVariadic: each.variadic,
          isByRef: each.byRef,
        }),
      ),
    });

  const isOwn = ({ declaredIn }: { declaredIn: string }) => declaredIn === type.name;
  const members: Member[] = [
    ...type.methods.filter(isOwn).map(toMethod),
    ...type.constants.filter(isOwn).map(({ name, type: text }) => field('constant', name, given(text))),
    ...declaredProperties(type).map(({ name, type: text, spelling, visibility, isStatic }) =>
      field('property', name, given(text), { spelling, visibility, isStatic }),
    ),
  ];
  if (type.name === 'Traversable') {
    const params = [parameter('callback', FOR_EACH_CALLBACK)];
    members.push(method('forEach', { kind: 'void' }, { params, isSynthetic: true }));
  }
  return members;
}
