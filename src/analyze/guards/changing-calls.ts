// The calls that change a list or an object in place, by the last name of what they change.
import type { Node } from '@babel/types';
import type { Bindings } from '../scopes/bindings.ts';
import {
  CHANGING_METHODS,
  inferredName,
  isCall,
  isMember,
  parametersOf,
  targetOf,
  writtenKey,
  type Call,
} from '../../syntax/nodes.ts';
import { isSame, lastName } from './paths.ts';

/** `contents` is a change to what is there already. */
export type Change = 'shrinks' | 'grows' | 'contents';

function changesBy(method: string): Change[] {
  return [
    ...(/^(pop|shift|splice)$/.test(method) ? (['shrinks'] as const) : []),
    ...(/^(push|unshift|splice)$/.test(method) ? (['grows'] as const) : []),
    ...(method === 'push' ? [] : (['contents'] as const)),
  ];
}

export class ChangingCalls {
  private readonly calls = new Map<string, Node[]>();
  private readonly byCallee = new Map<string, Call[]>();
  private readonly followed = new Map<Node, Set<Change>>();

  constructor(private readonly bindings: Bindings) {
    for (const node of bindings.parents.keys()) {
      if (!isCall(node)) continue;
      const name = lastName(node.callee);
      if (!this.byCallee.get(name)?.push(node)) this.byCallee.set(name, [node]);
    }
    for (const [name, calls] of this.byCallee) {
      if (name !== 'assign' && !CHANGING_METHODS.test(name)) continue;
      for (const call of calls) {
        const changed = name === 'assign' ? call.arguments[0] : isMember(call.callee) && call.callee.object;
        if (changed) for (const change of changesBy(name)) this.add(change, changed, call);
      }
    }
  }

  of(change: Change, changed: Node): Node[] | undefined {
    return this.calls.get(`${change} ${lastName(changed)}`);
  }

  private note(change: Change, changed: Node, call: Node): void {
    const key = `${change} ${lastName(changed)}`;
    if (!this.calls.get(key)?.push(call)) this.calls.set(key, [call]);
  }

  /** What changes under one name changes under the name that it came from: a constant's value, or an argument. */
  private add(change: Change, changed: Node, call: Node): void {
    this.note(change, changed, call);
    const variable = this.bindings.variableOf(changed);
    const source = variable?.constantValue;
    if (
      source &&
      source.end! <= changed.start! &&
      (source.type === 'Identifier' || (isMember(source) && writtenKey(source)))
    )
      this.add(change, source, call);
    if (variable?.kind !== 'parameter') return;
    const done = this.followed.get(variable.identifier!) ?? new Set<Change>();
    if (done.has(change)) return;
    this.followed.set(variable.identifier!, done.add(change));
    const { node } = variable.routine;
    const index = parametersOf(node).findIndex((parameter) => targetOf(parameter) === variable.identifier);
    for (const caller of this.byCallee.get(inferredName(node, this.bindings.parents.get(node)!) || '?') ?? []) {
      const given = caller.arguments[index];
      if (!given) continue;
      this.add(change, given, caller);
      // One list may be given for two parameters.
      for (const [other, parameter] of parametersOf(node).entries())
        if (other !== index && caller.arguments[other] && isSame(this.bindings, given, caller.arguments[other]))
          this.note(change, targetOf(parameter), call);
    }
  }
}
