// The fields that code can read or write before they have their first values:
//   class Banner { text = this.render(); width = 12; render() { return this.width } }      // `width` is undefined there
// The code that runs first is followed through the methods that it calls on `this`. Once `this` is given to anything
// else, any field can be reached.
import type * as t from '@babel/types';
import { isFunction, type Node } from '@babel/types';
import { forEachChild, isCall, isField, isMember, someNode, unwrap, writtenKey } from '../../syntax/nodes.ts';
import type { ClassInfo, ClassMember } from './class-info.ts';

/** These take the object and look at none of its fields. */
const INDIFFERENT = /^(bind|setPrototypeOf|captureStackTrace)$/;

const known = new WeakMap<ClassMember, boolean>();

export function isReachedEarly(field: ClassMember): boolean {
  if (!known.has(field)) known.set(field, findsUse(field));
  return known.get(field)!;
}

function findsUse(field: ClassMember): boolean {
  const { owner, isStatic, key } = field;
  const isOfBase = !isStatic && owner.base?.find(key)?.kind === 'field';
  const ofBases = isStatic || isOfBase ? [] : owner.lineage.slice(1).flatMap(setupOf);
  const code = [...ofBases, ...(isOfBase ? [] : earlierCode(field))];
  return code.length > 0 && (isStatic ? [owner] : owner.family).some((info) => new Search(info, field).finds(code));
}

/** What runs when the members are initialized. A function that is only stored does not. */
function initializersIn(members: Node[], isStatic: boolean): Node[] {
  return members.flatMap((member): Node | Node[] => {
    if (member.type === 'StaticBlock') return isStatic ? member.body : [];
    return isField(member) && !!member.static === isStatic && member.value && !isFunction(member.value)
      ? member.value
      : [];
  });
}

const setupOf = ({ node, constructorNode }: ClassInfo): Node[] => [
  ...initializersIn(node.body.body, false),
  ...(constructorNode?.body.body ?? []),
];

/** A parameter property is assigned after all the initializers, and a field without one by the constructor. */
function earlierCode({ owner, node, key, isStatic }: ClassMember): Node[] {
  const members: Node[] = owner.node.body.body;
  if ((node as t.ClassProperty).value) return initializersIn(members.slice(0, members.indexOf(node) + 1), isStatic);
  const statements = isStatic || !isField(node) ? [] : (owner.constructorNode?.body.body ?? []);
  const assigns = (each: Node) =>
    each.type === 'AssignmentExpression' && isMember(each.left) && writtenKey(each.left) === key;
  const first = statements.findIndex((statement) => someNode(statement, assigns, isFunction));
  return [...initializersIn(members, isStatic), ...statements.slice(0, Math.max(first, 0))];
}

/** Looks for a use of one field of an object of one class. */
class Search {
  private readonly pending = new Set<Node>();

  constructor(
    private readonly info: ClassInfo,
    private readonly field: ClassMember,
  ) {}

  finds(code: Node[]): boolean {
    for (const node of code) this.pending.add(node);
    for (const node of this.pending) if (this.uses(node)) return true;
    return false;
  }

  private isSelf(wrapped: Node): boolean {
    const node = unwrap(wrapped);
    const isClass = this.field.isStatic && node.type === 'Identifier' && node.name === this.info.node.id?.name;
    return isClass || node.type === 'ThisExpression' || node.type === 'Super';
  }

  private uses(node: Node): boolean {
    if (isMember(node) && this.isSelf(node.object)) return this.usesMember(writtenKey(node));
    if (this.isSelf(node)) return unwrap(node).type !== 'Super';
    for (const part of this.partsThatRun(node)) this.pending.add(part);
    return false;
  }

  private partsThatRun(node: Node): Node[] {
    if (node.type === 'AssignmentExpression' && isFunction(node.right)) return [node.left];
    if (node.type === 'NewExpression' && this.isSelf(node.callee)) return [...node.arguments, ...setupOf(this.info)];
    if (isCall(node) && isMember(node.callee) && INDIFFERENT.test(writtenKey(node.callee) ?? '')) return [];
    const parts: Node[] = [];
    const hasOwnThis = /^(Function(Expression|Declaration)|ObjectMethod|ClassBody)$/.test(node.type);
    if (!hasOwnThis && node.type !== 'TSTypeAnnotation') forEachChild(node, (child) => void parts.push(child));
    return parts;
  }

  /** Any method of that name may be meant, since `super` reaches those of the bases. */
  private usesMember(key: string | undefined): boolean {
    if (key === undefined || key === this.field.key) return true;
    const members = this.info.lineage.flatMap(
      (info) => (this.field.isStatic ? info.statics : info.members).get(key) ?? [],
    );
    for (const { node, getter, setter } of members) {
      const routines = [isField(node) ? node.value : node, getter, setter].filter((each) => isFunction(each));
      for (const { params, body } of routines as t.Function[])
        for (const part of [...params, body]) this.pending.add(part);
    }
    return false;
  }
}
