// The members that a class has of its own: those in its body, in its traits and in its doc comment.
import type * as php from '../php/nodes.ts';
import type { Codebase, SourceClass } from './codebase.ts';
import { DocComment, variableAtStart } from './doc-comment.ts';
import type { Field, Member, Method } from './model.ts';
import { writtenName } from './scan-file.ts';
import { translateParameters, translateType } from './translate-type.ts';
import { TypeContext } from './type-context.ts';
import { parseSignature, parseType } from './type-syntax.ts';
import { ANY, NULL, parameter, union, type Type } from './types.ts';

const PROMOTED: Record<number, php.Visibility> = { 1: 'public', 2: 'protected', 4: 'private' };

/** What makes two members the same one to PHP. */
export function identityOf({ kind, name }: Member): string {
  return `${kind} ${kind === 'method' ? name.toLowerCase() : name}`;
}

export function method(name: string, type: Type, traits: Partial<Method> = {}): Method {
  return { ...plainMember(name, type), kind: 'method', params: [], isAbstract: false, ...traits };
}

export function field(kind: Field['kind'], name: string, type: Type, traits: Partial<Field> = {}): Field {
  const isConstant = kind === 'constant';
  return { ...plainMember(name, type), kind, isStatic: isConstant, isReadonly: isConstant, ...traits };
}

function plainMember(name: string, type: Type) {
  return { name, spelling: name, type, visibility: 'public' as const, isStatic: false, isDocumented: false, notes: [] };
}

/** Private members are included. Where two have the same name, the one that PHP would use is. */
export function readMembers(type: SourceClass, codebase: Codebase, user = type, path = [type]): Member[] {
  const context = new TypeContext(codebase, type.scope, user.name).inside(type.doc);
  const used = type.node.body.filter((node) => node.kind === 'traituse');
  const fromTraits = used.flatMap((use) =>
    use.traits.flatMap((written) => {
      const name = codebase.canonical(type.scope.resolve(writtenName(written)));
      const trait = codebase.source(name);
      if (!trait) codebase.reportMissing(type, name);
      if (trait?.kind !== 'trait' || path.includes(trait)) return [];
      const members = readMembers(trait, codebase, user, [...path, trait]);
      const isThisTrait = (other: php.Name) => codebase.source(type.scope.resolve(writtenName(other))) === trait;
      const rules = used.flatMap(({ adaptations }) => adaptations ?? []);
      return members.flatMap((member) => adapted(member, rules, isThisTrait));
    }),
  );
  const isAbstract = (member: Member) => member.kind === 'method' && member.isAbstract;
  const members = [
    ...type.node.body.flatMap((node) => bodyMembers(node, type, context)),
    ...fromTraits.filter((member) => !isAbstract(member)),
    ...fromTraits.filter(isAbstract),
    ...(type.node.kind === 'enum' ? enumMembers(type.node, type.name) : []),
  ];
  // A private member does not hide a magic one from callers outside the class.
  const visible = members.filter(({ visibility }) => visibility !== 'private');
  const firsts = (list: Member[]) => {
    const seen = new Set<string>();
    return list.filter((member) => seen.size < seen.add(identityOf(member)).size);
  };
  const magic = magicMembers(type.doc, context).filter(
    (each) => !visible.some((other) => identityOf(other) === identityOf(each)),
  );
  const real = firsts(members).filter((each) => !magic.some((other) => identityOf(other) === identityOf(each)));
  return firsts([...real, ...magic]);
}

/** Applies `insteadof` and `as` to one member of a trait. */
function adapted(
  member: Member,
  rules: (php.TraitAlias | php.TraitPrecedence)[],
  isThisTrait: (name: php.Name) => boolean,
): Member[] {
  if (member.kind !== 'method') return [member];
  let kept: Member | undefined = member;
  const aliases: Member[] = [];
  for (const rule of rules) {
    const name = typeof rule.method === 'string' ? rule.method : rule.method.name;
    if (name.toLowerCase() !== member.name.toLowerCase()) continue;
    if (rule.kind === 'traitprecedence') {
      if (rule.instead.some(isThisTrait)) kept = undefined;
    } else if (!rule.trait || isThisTrait(rule.trait)) {
      const changed: Member = { ...member, visibility: rule.visibility || member.visibility };
      if (rule.as) aliases.push({ ...changed, name: rule.as.name, spelling: rule.as.name });
      else kept &&= changed;
    }
  }
  return kept ? [kept, ...aliases] : aliases;
}

function bodyMembers(node: php.Member, owner: SourceClass, classContext: TypeContext): Member[] {
  const doc = new DocComment(node.leadingComments);
  const context = classContext.inside(doc);
  const notes = doc.notes();
  switch (node.kind) {
    case 'method': {
      const { type, ...signature } = context.signature(node, doc);
      const own = method(node.name.name, type, {
        ...signature,
        hint: node.isFinal || (owner.node.kind === 'class' && owner.node.isFinal) ? undefined : context.hintOf(node),
        notes: node.isFinal ? [...notes, '@final'] : notes,
        visibility: node.visibility || 'public',
        isStatic: node.isStatic,
        isAbstract: node.isAbstract || owner.kind === 'interface',
      });
      return [own, ...node.arguments.flatMap((argument) => promotedProperty(argument, doc, owner, context))];
    }
    case 'propertystatement':
      return node.properties.map(({ name: { name } }) => {
        const { type, isDocumented } = context.typeOf(node.properties[0], doc.types('var', name, true), 'given');
        return field('property', name, type, {
          isDocumented,
          notes,
          visibility: node.visibility || 'public',
          isStatic: node.isStatic,
          isReadonly: node.properties[0].readonly || isReadonlyClass(owner) || node.visibilitySet === 'private',
        });
      });
    case 'classconstant':
      return node.constants.map(({ name, value }) => {
        const declared = context.typeOf(node, doc.types('var'), 'given').type;
        const type = declared.kind === 'any' ? context.valueType(value) : declared;
        return field('constant', name.name, type, { notes, visibility: node.visibility || 'public' });
      });
    case 'enumcase':
      return [field('constant', node.name.name, { kind: 'class', name: owner.name }, { notes })];
    default:
      return [];
  }
}

function promotedProperty(
  node: php.Parameter,
  methodDoc: DocComment,
  owner: SourceClass,
  context: TypeContext,
): Field[] {
  if (!node.flags && !node.flagsSet && !node.readonly) return [];
  const { name } = node.name;
  const doc = new DocComment(node.leadingComments);
  const documented = [...doc.types('var'), ...methodDoc.types('param', name)];
  const { type, isDocumented } = context.typeOf(node, documented, 'given');
  const isReadonly = node.readonly || isReadonlyClass(owner) || PROMOTED[node.flagsSet] === 'private';
  const visibility = PROMOTED[node.flags] ?? 'public';
  return [field('property', name, type, { isDocumented, notes: doc.notes(), visibility, isReadonly })];
}

function isReadonlyClass({ node }: SourceClass): boolean {
  return node.kind === 'class' && node.isReadonly;
}

/** What PHP adds to every enum. */
function enumMembers({ valueType }: php.Enum, name: string): Member[] {
  const self: Type = { kind: 'class', name };
  const members = [
    method('__construct', ANY, { visibility: 'private' }),
    field('property', 'name', { kind: 'string' }, { isReadonly: true }),
    method('cases', { kind: 'list', item: self, isReadonly: false }, { isStatic: true }),
  ];
  if (!valueType) return members;
  const value: Type = { kind: valueType.name.toLowerCase() === 'int' ? 'number' : 'string' };
  const lookup = { isStatic: true, params: [parameter('value', value)] };
  return [
    ...members,
    field('property', 'value', value, { isReadonly: true }),
    method('from', self, lookup),
    method('tryFrom', union([self, NULL]), lookup),
  ];
}

/** `@property` and `@method`, which describe what `__get` and `__call` answer to. */
function magicMembers(doc: DocComment, context: TypeContext): Member[] {
  const properties = ['property', 'property-write', 'property-read'].flatMap((tag) =>
    doc.all(tag).flatMap((text) => {
      const parsed = parseType(text);
      const name = variableAtStart(parsed?.rest ?? text);
      const type = parsed ? translateType(parsed.type, 'given', context.resolver(false)) : ANY;
      return name ? [field('property', name, type, { isDocumented: true, isReadonly: tag === 'property-read' })] : [];
    }),
  );
  return [...properties, ...doc.all('method').flatMap((text) => magicMethod(text, context))];
}

/** `@method [static] [Result] name(parameters)`. A lone `static` is the result. */
function magicMethod(text: string, context: TypeContext): Method[] {
  const startsWithName = (part: string) => /^\w+\s*\(/.test(part) && !/^(callable|Closure)\(/.test(part);
  const afterStatic = text.replace(/^static\s+/, '');
  const isStatic = afterStatic !== text && !startsWithName(afterStatic);
  const declaration = isStatic ? afterStatic : text;
  const result = startsWithName(declaration) ? undefined : parseType(declaration);
  const rest = result?.rest ?? declaration;
  const name = /^[A-Za-z_]\w*/.exec(rest)?.[0];
  const signature = name && parseSignature(rest.slice(name.length));
  if (!signature) return [];
  const type = translateType(result?.type ?? signature.result, 'given', context.resolver(true));
  const params = translateParameters(signature.params, 'taken', context.resolver(false));
  return [method(name, type, { params, isStatic, isDocumented: true })];
}
