// Decides which members each class declares in TypeScript, and under which names. TypeScript has one set of names for
// methods, properties and constants, and wants a class to repeat what it takes from an interface.
import { phpClass } from '../parse/php-symbols.ts';
import { builtInMembers } from './built-in-members.ts';
import type { Codebase } from './codebase.ts';
import type { ClassLike, Member, Method } from './model.ts';
import { freeName, type Names } from './names.ts';
import { conforming, withInheritedDocs } from './overrides.ts';
import { identityOf, readMembers } from './read-members.ts';
import type { IsSubclass } from './types.ts';

export interface MemberTable {
  /** What the class has to write out, apart from its constructor. */
  declared: Member[];
  constructorMethod: Method | undefined;
  /** With what is inherited, by `slotOf`. */
  all: Map<string, Member>;
  /** Why TypeScript cannot accept this class's bases, although PHP does. */
  conflict: string | undefined;
}

function slotOf({ isStatic, spelling }: Pick<Member, 'isStatic' | 'spelling'>): string {
  return `${isStatic ? 'static ' : ''}${spelling}`;
}

export class MemberTables {
  private readonly codebase: Codebase;
  private readonly names: Names;
  private readonly tables = new Map<string, MemberTable>();
  private readonly own = new Map<string, Member[]>();
  /** For each class, the methods of any class that descends from it. Its properties have to keep clear of those. */
  private readonly methodsBelow = new Map<string, Set<string>>();

  constructor(codebase: Codebase, names: Names) {
    this.codebase = codebase;
    this.names = names;
    for (const { name } of codebase.classes.filter(({ kind }) => kind !== 'trait')) {
      const line = [name, ...codebase.ancestors(name)];
      const methods = line
        .flatMap((each) => this.ownMembers(each))
        .filter(({ kind, visibility }) => kind === 'method' && visibility !== 'private')
        .map(slotOf);
      for (const each of line) {
        if (!this.methodsBelow.has(each)) this.methodsBelow.set(each, new Set());
        for (const slot of methods) this.methodsBelow.get(each)!.add(slot);
      }
    }
  }

  of(name: string): MemberTable {
    if (!this.tables.has(name)) this.tables.set(name, this.build(this.codebase.find(name)!));
    return this.tables.get(name)!;
  }

  private ownMembers(name: string): Member[] {
    if (!this.own.has(name)) this.own.set(name, this.read(name));
    return this.own.get(name)!;
  }

  private read(name: string): Member[] {
    const source = this.codebase.source(name);
    if (source) return readMembers(source, this.codebase);
    const builtIn = phpClass(name);
    return builtIn ? builtInMembers(builtIn) : [];
  }

  private tablesOf(names: string[]): MemberTable[] {
    return names.filter((name) => this.codebase.find(name)).map((name) => this.of(name));
  }

  private subclassTest(type: ClassLike): IsSubclass {
    return (name = type.name, base) => this.codebase.isSubclass(name, base);
  }

  private build(type: ClassLike): MemberTable {
    const isInterface = type.kind === 'interface';
    const isSubclass = this.subclassTest(type);
    const inherited = new Map<string, Member[]>();
    for (const { all } of this.tablesOf(this.codebase.ancestors(type.name))) {
      for (const [slot, member] of all) inherited.set(slot, [...new Set(inherited.get(slot)).add(member)]);
    }

    const members = this.ownMembers(type.name);
    const isConstructor = (member: Member) => identityOf(member) === 'method __construct';
    // An interface cannot promise static methods in TypeScript.
    const isUsable = (member: Member) =>
      member.visibility !== 'private' &&
      !isConstructor(member) &&
      !(isInterface && member.kind === 'method' && member.isStatic);
    const own = new Map<string, Member>();
    for (const member of this.spelled(type, withStringConversion(members.filter(isUsable), isInterface), inherited)) {
      const overridden = inherited.get(slotOf(member)) ?? [];
      own.set(slotOf(member), conforming(withInheritedDocs(member, overridden, isSubclass), overridden, isSubclass));
    }
    const constructorMethod = isInterface
      ? undefined
      : members.filter((each) => each.kind === 'method').find(isConstructor);
    return { constructorMethod, ...this.withInherited(type, own, inherited) };
  }

  /** Adds what the class inherits and does not override. TypeScript wants some of that written out again. */
  private withInherited(
    type: ClassLike,
    own: Map<string, Member>,
    inherited: Map<string, Member[]>,
  ): Omit<MemberTable, 'constructorMethod'> {
    const [parent] = this.tablesOf(type.parent ? [type.parent] : []);
    const directBases = this.tablesOf(this.codebase.bases(type.name));
    const declared = [...own.values()];
    const all = new Map(own);
    let conflict = this.names.namespaceConflict(type);
    for (const [slot, candidates] of inherited) {
      const fromParent = parent?.all.get(slot);
      const nearest = own.get(slot) ?? fromParent ?? candidates[0];
      if (candidates.some(({ kind }) => (kind === 'method') !== (nearest.kind === 'method'))) {
        conflict ??= `\`${nearest.spelling}\` is both a method and a property`;
      }
      if (own.has(slot)) continue;
      const member = conforming(nearest, candidates, this.subclassTest(type));
      const isRepeated =
        type.kind === 'interface'
          ? member.kind === 'constant' || new Set(directBases.flatMap((base) => base.all.get(slot) ?? [])).size > 1
          : !fromParent || needsRepeating(member, type);
      all.set(slot, asMemberOf(type, member));
      if (isRepeated || member !== nearest) declared.push(all.get(slot)!);
    }
    return { declared, all, conflict };
  }

  /** An override is spelled as what it overrides. Otherwise methods have the first pick, as they are used the most. */
  private spelled(type: ClassLike, members: Member[], inherited: Map<string, Member[]>): Member[] {
    if (!this.codebase.source(type.name)) return members;
    const keyOf = (member: Member) => `${member.isStatic} ${identityOf(member)} ${member.spelling === 'toString'}`;
    const overridable = new Map(
      [...inherited.values()]
        .flat()
        .toReversed()
        .map((each) => [keyOf(each), each.spelling]),
    );
    const nested = type.kind === 'interface' ? [] : this.names.valuesIn(type.name).map((name) => `static ${name}`);
    const taken = new Set([...inherited.keys(), ...nested, 'constructor', 'static constructor', 'static prototype']);

    const spellings = new Map<Member, string>();
    for (const member of members.toSorted((a, b) => Number(b.kind === 'method') - Number(a.kind === 'method'))) {
      const { isStatic, kind } = member;
      const isTaken = (spelling: string) => {
        const slot = slotOf({ isStatic, spelling });
        // `toString` stands for `__toString` or for itself, whichever the class at hand has.
        if (slot === 'toString' && kind === 'method') return false;
        return taken.has(slot) || (kind !== 'method' && this.methodsBelow.get(type.name)!.has(slot));
      };
      const spelling = overridable.get(keyOf(member)) ?? freeName(member.spelling, isTaken);
      taken.add(slotOf({ isStatic, spelling }));
      spellings.set(member, spelling);
    }
    const hidesRealMethod = (member: Member) =>
      isConversionAlias(member) && inherited.get('toString')?.some(({ name }) => name === 'toString');
    return members
      .filter((each) => !hidesRealMethod(each))
      .map((each) => ({ ...each, spelling: spellings.get(each)! }));
  }
}

/** A class that is not abstract has no abstract method. */
function asMemberOf(type: ClassLike, member: Member): Member {
  const isConcrete = member.kind === 'method' && member.isAbstract && type.kind !== 'interface' && !type.isAbstract;
  return isConcrete ? { ...member, isAbstract: false } : member;
}

function isConversionAlias({ name, spelling }: Member): boolean {
  return spelling === 'toString' && name !== spelling;
}

/** As in types/php.d.ts, `__toString` is called `toString`, and in a class it has its own name as well. */
function withStringConversion(members: Member[], isInterface: boolean): Member[] {
  const hasRealOne = members.some((member) => identityOf(member) === 'method tostring');
  return members.flatMap((member): Member[] => {
    if (member.kind !== 'method' || identityOf(member) !== 'method __tostring') return [member];
    const conversion: Method = { ...member, type: { kind: 'string' } };
    const alias = hasRealOne ? [] : [{ ...conversion, spelling: 'toString' }];
    return isInterface ? alias : [...alias, { ...conversion, isAbstract: false }];
  });
}

/** A static method that returns `static` gives another class here; an abstract one came from a trait that is missing. */
function needsRepeating(member: Member, type: ClassLike): boolean {
  if (member.kind !== 'method') return false;
  const returnsStatic = member.isStatic && JSON.stringify(member.type).includes('"kind":"this"');
  return returnsStatic || (member.isAbstract && !type.isAbstract);
}
