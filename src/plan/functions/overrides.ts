// PHP wants an override to accept all that its base does, so the methods of one name share their hints: if
// `Shape.scale` is given a float, `Circle.scale` takes `int|float` too.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { ClassInfo } from '../../analyze/declarations/class-info.ts';
import type { PhpMethod } from '../../parse/php-symbols.ts';
import { runtimeMembers } from '../../runtime-library.ts';
import type { Context } from './context.ts';

export interface Family {
  /** The method and its namesakes in its bases and their subclasses. All of them have this same list. */
  methods: Node[];
  /** Those that it overrides. */
  bases: Node[];
  /** It overrides a method of the runtime. */
  overridesRuntime: boolean;
  /** The method of the host that it overrides or implements. */
  host?: PhpMethod;
}

function namesakeIn({ members, statics }: ClassInfo, method: t.ClassMethod, key: string): Node[] {
  const member = (method.static ? statics : members).get(key);
  const nodes = { get: member?.getter, set: member?.setter, method: member?.kind === 'method' && member.node };
  const node = nodes[method.kind as keyof typeof nodes];
  return node ? [node] : [];
}

export class Overrides {
  private readonly families = new Map<Node, Family>();
  /** By the topmost of them. */
  private readonly namesakes = new Map<Node, Node[]>();

  constructor(private readonly plan: Context) {}

  /** Any function that is no method is a family of its own. */
  familyOf(fn: Node): Family {
    if (!this.families.has(fn)) {
      const isMethod = /^(ClassMethod|TSDeclareMethod)$/.test(fn.type) && (fn as t.ClassMethod).kind !== 'constructor';
      const key = isMethod ? this.plan.analysis.keyOf(fn) : undefined;
      const alone = { methods: [fn], bases: [], overridesRuntime: false };
      this.families.set(fn, key === undefined ? alone : this.find(fn as t.ClassMethod, key));
    }
    return this.families.get(fn)!;
  }

  private find(method: t.ClassMethod, key: string): Family {
    const info = this.plan.analysis.classes.around(method)!;
    const namesake = (each: ClassInfo) => namesakeIn(each, method, key);
    const top = info.lineage.findLast((each) => namesake(each).length > 0) ?? info;
    const [first = method] = namesake(top);
    if (!this.namesakes.has(first)) this.namesakes.set(first, top.family.flatMap(namesake));
    return {
      methods: this.namesakes.get(first)!,
      bases: info.lineage.slice(1).flatMap(namesake),
      overridesRuntime: runtimeMembers(info.root.globalBase ?? '').has(`${method.static ? '::' : ''}${key}()`),
      host: this.plan.host.overriddenMethod(info, key),
    };
  }
}
