// A record is an object literal that is an instance of a small class, which takes a quarter of the memory:
// `{ kind, text }` is `new Token(kind: $kind, text: $text)`. Nothing may be able to tell, so the object must stay in the
// program, keep its keys, and not be printed. It is worth it where many are made, and the type has a name.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Site } from '../../analyze/points-to/site.ts';
import type { SourceFile } from '../../project/source-file.ts';
import { unwrap } from '../../syntax/nodes.ts';
import type { Context } from '../classes/context.ts';
import { hintOf } from '../types/hints.ts';
import { Frequency } from './frequency.ts';
import { keySetOf, typeNamesByKeys } from './type-names.ts';

/** The class for the literals of one file that have the same keys. */
export interface RecordClass {
  readonly name: string;
  readonly fields: readonly { readonly key: string; readonly hint?: string }[];
}

interface Group {
  keys: string[];
  sites: Site[];
}

const PARAMETER_NAME = /^(?!this$|GLOBALS$|_)[a-zA-Z]\w*$/;

export class Records {
  private readonly byLiteral = new Map<Node, RecordClass>();
  private readonly byFile = new Map<SourceFile, RecordClass[]>();

  /** @internal */
  constructor(private readonly plan: Context) {
    const typeNames = plan.allows('record') ? typeNamesByKeys(plan.analysis) : new Map<string, string>();
    if (typeNames.size === 0) return;
    const table = plan.names.freeNames();
    for (const [file, groups] of this.findGroups(typeNames)) {
      const nameFor = (keySet: string) => table.declare('class', plan.names.namespaceOf(file), typeNames.get(keySet)!);
      this.byFile.set(
        file,
        Array.from(groups, ([keySet, group]) => this.classFor(group, nameFor(keySet))),
      );
    }
  }

  classOf(literal: Node): RecordClass | undefined {
    return this.byLiteral.get(literal);
  }

  classesIn(file: SourceFile): readonly RecordClass[] {
    return this.byFile.get(file) ?? [];
  }

  private findGroups(typeNames: Map<string, string>): Map<SourceFile, Map<string, Group>> {
    const { flow, bindings } = this.plan.analysis;
    const frequency = new Frequency(this.plan.analysis);
    const byFile = new Map<SourceFile, Map<string, Group>>();
    for (const site of flow.heap.sites) {
      const keys = this.isHidden(site) ? this.keysOf(site.node as t.ObjectExpression) : undefined;
      if (!keys || !typeNames.has(keySetOf(keys)) || !frequency.isRepeated(site.node)) continue;
      const { file } = bindings.routineOf(site.node);
      const groups = byFile.get(file) ?? new Map<string, Group>();
      const group = groups.get(keySetOf(keys)) ?? { keys, sites: [] };
      byFile.set(file, groups.set(keySetOf(keys), group));
      // PHP lists the keys in the order of the class.
      if (!site.isEnumerated || group.keys.join() === keys.join()) group.sites.push(site);
    }
    return byFile;
  }

  /** Nothing shows the class of the literal, or needs more of it than a class can do. */
  private isHidden(site: Site): boolean {
    const { analysis, memberAccess } = this.plan;
    if (site.node.type !== 'ObjectExpression' || site.isExposed || analysis.flow.printed.has(site)) return false;
    return (
      site.shrinking.isEmpty &&
      site.anyKey.isEmpty &&
      !site.fields.has('constructor') &&
      !memberAccess.lockedSites.has(site)
    );
  }

  private keysOf({ properties }: t.ObjectExpression): string[] | undefined {
    const isData = (node: Node) => node.type === 'ObjectProperty' && unwrap(node.value).type !== 'FunctionExpression';
    const keys = properties.map((node) => (isData(node) && this.plan.analysis.keyOf(node)) || '');
    return keys.every((key) => PARAMETER_NAME.test(key)) ? keys : undefined;
  }

  private classFor({ keys, sites }: Group, name: string): RecordClass {
    const { plan } = this;
    const heldIn = (key: string) => plan.values.inAll(sites.map(({ fields }) => fields.get(key)));
    const record = {
      name,
      fields: keys.map((key) => ({ key, hint: hintOf(heldIn(key), undefined, 'property', plan) })),
    };
    for (const { node } of sites) this.byLiteral.set(node, record);
    return record;
  }
}
