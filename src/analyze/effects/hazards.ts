// Finds the writes to each variable, property and array, by what the points-to analysis says that they can reach.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { builtinNamed } from '../../builtins/catalogue.ts';
import type { Change } from '../../builtins/row.ts';
import { isMember, unwrap } from '../../syntax/nodes.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Cell } from '../points-to/graph.ts';
import type { Site } from '../points-to/site.ts';
import { STRING, UNKNOWN_REFERENCE } from '../points-to/traits.ts';
import type { Variable } from '../scopes/model.ts';
import { Hazard, type Writes } from './hazard.ts';
import type { Summaries } from './summaries.ts';

/** What a value can be, as far as objects go. A `Cell` and a `Value` are such. */
export interface Objects {
  bits: number;
  sites: readonly Site[];
}

interface Write {
  at: Node;
  /** Undefined where any key can change. */
  key?: string;
  /** An array can get shorter. */
  shrinks: boolean;
  /** An array can get longer. */
  grows: boolean;
  /** It can be to an array, though the key is unknown. */
  isToItems: boolean;
}

/** `unknown` stands for all objects that are not followed. One of those can be any site that is `exposed`. */
type Group = 'unknown' | 'exposed';

export class Hazards {
  private readonly writes = new Map<Site | Group, Write[]>();
  private readonly known = new Map<Site | Group | Variable, Map<string, Hazard>>();

  constructor(
    private readonly flow: Flow,
    private readonly summaries: Summaries,
  ) {
    const { mutations, hiddenMutations, collectionChanges } = flow.uses;
    for (const { receiver, at } of mutations) this.addWrite(flow.cells.get(receiver), at);
    for (const { cell, at } of [...hiddenMutations, ...collectionChanges]) this.addWrite(cell, at);
  }

  assigning(variable: Variable): Hazard[] {
    return this.hazard(variable, '', () => {
      const nodes = variable.writes;
      return { nodes, shared: variable.isCaptured ? nodes : [], byUnknownCode: variable.isAmbient };
    });
  }

  /** The writes that can change what `object[key]` gives. Without a key, those to any property, item or entry. */
  writing(objects: Objects, key?: string): Hazard[] {
    const matches = (write: Write) =>
      key === undefined || write.key === undefined || write.key === key || (write.isToItems && isAboutItems(key));
    return this.toObjects(objects, `.${key ?? '*'}`, matches);
  }

  /** Just these writes. */
  at(nodes: readonly Node[]): Hazard[] {
    return [new Hazard({ nodes, shared: nodes, byUnknownCode: false }, this.summaries, this.flow.bindings)];
  }

  /** The writes that can make an array shorter. */
  shrinking(arrays: Objects): Hazard[] {
    return this.toObjects(arrays, 'shrinks', ({ shrinks }) => shrinks);
  }

  /** The writes that can make an array longer. */
  growing(arrays: Objects): Hazard[] {
    return this.toObjects(arrays, 'grows', ({ grows }) => grows);
  }

  private toObjects({ bits, sites }: Objects, name: string, matches: (write: Write) => boolean): Hazard[] {
    const isUnknown = (bits & UNKNOWN_REFERENCE) !== 0;
    const owners: (Site | Group)[] = [...sites];
    if (isUnknown) owners.push('exposed');
    if (isUnknown || sites.some(({ isExposed }) => isExposed)) owners.push('unknown');
    const isItems = name === 'shrinks' || name === 'grows' || name === '.*' || isAboutItems(name.slice(1));
    const hasEscaped = isUnknown || sites.some((site) => site.hasEscaped);
    return [
      ...owners.flatMap((owner) => this.hazard(owner, name, () => this.matching(owner, matches))),
      ...(isItems && hasEscaped ? this.hazard('unknown', 'methods', () => BY_UNKNOWN_CODE) : []),
    ];
  }

  private matching(owner: Site | Group, matches: (write: Write) => boolean): Writes {
    const nodes = (this.writes.get(owner) ?? []).filter(matches).map(({ at }) => at);
    return { nodes, shared: nodes.filter((node) => !this.isConstructing(node)), byUnknownCode: false };
  }

  /** `this.x = …` in a constructor is to an object of which no caller knows anything yet. */
  private isConstructing(write: Node): boolean {
    const routine = this.flow.bindings.routineOf(write).node as t.ClassMethod;
    return routine.kind === 'constructor' && isMember(write) && write.object.type === 'ThisExpression';
  }

  private hazard(owner: Site | Group | Variable, name: string, find: () => Writes): Hazard[] {
    const byName = this.known.get(owner) ?? new Map<string, Hazard>();
    if (!byName.has(name))
      this.known.set(owner, byName.set(name, new Hazard(find(), this.summaries, this.flow.bindings)));
    return byName.get(name)!.isEmpty ? [] : [byName.get(name)!];
  }

  private addWrite(cell: Cell | undefined, given: Node): void {
    if (!cell) return;
    const write = this.describe(given.type === 'UnaryExpression' ? unwrap(given.argument) : given);
    const owners: (Site | Group)[] = [...cell.sites];
    if (cell.bits & UNKNOWN_REFERENCE) owners.push('unknown');
    if (cell.sites.some(({ isExposed }) => isExposed)) owners.push('exposed');
    for (const owner of owners) if (!this.writes.get(owner)?.push(write)) this.writes.set(owner, [write]);
  }

  private describe(at: Node): Write {
    const call = this.flow.callGraph.calls.get(at);
    if (call || !isMember(at)) {
      const names = [...(call?.builtins ?? [])];
      const rows = names.map((name) => builtinNamed(name)?.changes);
      const may = (change: Change) => rows.length === 0 || rows.some((changes) => !changes || changes.includes(change));
      return { at, shrinks: may('shrinks'), grows: may('grows'), isToItems: true };
    }
    const key = this.flow.keyOf(at);
    const mayBeLength = key === undefined ? mayBeText(this.flow, at) : key === 'length';
    return {
      at,
      key,
      shrinks: mayBeLength,
      grows: this.flow.positions.growing.has(at),
      isToItems: key === undefined || isAboutItems(key),
    };
  }
}

const BY_UNKNOWN_CODE: Writes = { nodes: [], shared: [], byUnknownCode: true };

/** An item of an array and its length change each other. */
const isAboutItems = (key: string) => /^(\d+|length|size)$/.test(key);

function mayBeText(flow: Flow, { property }: t.MemberExpression | t.OptionalMemberExpression): boolean {
  const key = flow.cells.get(property);
  return !key || key.sites.length > 0 || (key.bits & (STRING | UNKNOWN_REFERENCE)) !== 0;
}
