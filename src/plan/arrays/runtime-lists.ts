// The runtime makes every array a PHP list. Where the plan wants it shared and no expression makes just that array, the
// compiler wraps something around it: the Map whose pairs a loop gets, or a call that can reach any built-in.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Invocation } from '../../analyze/points-to/call-graph.ts';
import type { Flow } from '../../analyze/points-to/flow.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import { STRING, UNKNOWN_ARRAY, UNKNOWN_OBJECT } from '../../analyze/points-to/traits.ts';
import { isMember, unwrap, type Member } from '../../syntax/nodes.ts';
import { DetachedMakers, MAKERS } from './detached-makers.ts';

const ITERATES = /^(Array\.from|new Set|(Object|Map)\.groupBy|Promise\.(all|allSettled|any|race))$/;

export class RuntimeLists {
  private knownDetached?: DetachedMakers;
  private knownMaps?: boolean;

  constructor(
    private readonly flow: Flow,
    private readonly isShared: (site: Site) => boolean,
    private readonly sharesUnknown: boolean,
  ) {}

  /** Whether an expression is iterated, and can be a Map whose pairs must be shared. */
  givesSharedPairs(node: Node): boolean {
    const { cells, heap, bindings } = this.flow;
    const cell = cells.get(node);
    const isUnknown = !!cell && !!(cell.bits & UNKNOWN_OBJECT) && this.sharesUnknown;
    if (!isUnknown && !cell?.sites.some(({ builtin }) => builtin === 'Map')) return false;
    const user = bindings.parents.get(node)!;
    const takers = this.takersOf(node, user);
    const pairs = takers.flatMap((taker) => heap.findSite(taker, 'pair') ?? []);
    return pairs.some(this.isShared) || (isUnknown && takers.length > 0 && !takesApart(user) && this.hasEscapedMaps);
  }

  /** Whether a call can give a new array of a built-in that the analysis has no site for. */
  givesUnknownList(node: Node): boolean {
    const { flow } = this;
    const call = this.sharesUnknown ? flow.callGraph.calls.get(node) : undefined;
    if (!call || !((flow.cells.get(node)?.bits ?? 0) & UNKNOWN_ARRAY) || flow.heap.findSite(node, 'array'))
      return false;
    return call.builtins.has('Reflect.ownKeys') || this.detached.calls.has(node) || this.mayReachMaker(call);
  }

  private mayReachMaker(call: Invocation): boolean {
    const { flow } = this;
    const callee = flow.calleeOf(call.node);
    if (!isMember(callee)) return call.isUntraced && this.detached.haveEscaped;
    const key = flow.keyOf(callee);
    if (key === undefined) return this.mayBeMethod(callee) && !!(flow.cells.get(callee.property)!.bits & STRING);
    return (key === 'call' || key === 'apply' || (call.isUntraced && MAKERS.has(key))) && this.detached.haveEscaped;
  }

  /** The nodes at which the points-to analysis notes the values of an iteration. */
  private takersOf(node: Node, user: Node): Node[] {
    switch (user.type) {
      case 'ForOfStatement':
        return user.right === node ? [user] : [];
      case 'YieldExpression':
        return user.delegate ? [user] : [];
      case 'SpreadElement':
        return this.flow.bindings.parents.get(user)!.type === 'ObjectExpression' ? [] : [user];
      case 'VariableDeclarator':
      case 'AssignmentExpression': {
        const target = user.type === 'VariableDeclarator' ? user.id : user.left;
        return target.type === 'ArrayPattern' ? target.elements.filter((element) => !!element) : [];
      }
      default: {
        const iterates = [...(this.flow.callGraph.calls.get(user)?.builtins ?? [])].some((name) => ITERATES.test(name));
        return iterates && (user as t.CallExpression).arguments[0] === node ? [user] : [];
      }
    }
  }

  private get hasEscapedMaps(): boolean {
    return (this.knownMaps ??= this.flow.heap.sites.some(({ builtin, isExposed }) => builtin === 'Map' && isExposed));
  }

  private get detached(): DetachedMakers {
    return (this.knownDetached ??= new DetachedMakers(this.flow));
  }

  private mayBeMethod({ object }: Member): boolean {
    const { bits = 0, sites = [] } = this.flow.cells.get(object) ?? {};
    return (bits & (STRING | UNKNOWN_ARRAY)) !== 0 || sites.some(({ kind }) => kind === 'array');
  }
}

/** `for (const [key, value] of map)` keeps no pair. */
function takesApart(user: Node): boolean {
  const target = user.type === 'ForOfStatement' ? unwrap(user.left) : undefined;
  return (target?.type === 'VariableDeclaration' ? target.declarations[0].id : target)?.type === 'ArrayPattern';
}
