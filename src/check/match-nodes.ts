// Pairs Babel's nodes with the checker's. The two trees agree on where a node ends, and on the order of nodes that
// end at the same place.
import { isFunction, isTSType, type Node } from '@babel/types';
import { SyntaxKind, type Node as CheckerNode } from 'typescript/ast';
import { walk } from '../parse/walk.ts';
import type { SourceFile } from '../project/source-file.ts';
import { targetOf } from '../syntax/nodes.ts';

const ROLES = ['name', 'member', 'call', 'cast', 'prefix', 'function'] as const;
type Role = (typeof ROLES)[number];

const keyOf = (role: Role, end: number) => end * ROLES.length + ROLES.indexOf(role);

const BABEL_ROLES: Partial<Record<Node['type'], Role>> = {
  Identifier: 'name',
  ThisExpression: 'name',
  MemberExpression: 'member',
  OptionalMemberExpression: 'member',
  CallExpression: 'call',
  OptionalCallExpression: 'call',
  NewExpression: 'call',
  TaggedTemplateExpression: 'call',
  TSAsExpression: 'cast',
  TSTypeAssertion: 'prefix',
  AwaitExpression: 'prefix',
  YieldExpression: 'prefix',
  TSDeclareMethod: 'function',
  TSMethodSignature: 'function',
};

const CHECKER_ROLES = new Map<number, Role>([
  [SyntaxKind.Identifier, 'name'],
  [SyntaxKind.PrivateIdentifier, 'name'],
  [SyntaxKind.ThisKeyword, 'name'],
  [SyntaxKind.PropertyAccessExpression, 'member'],
  [SyntaxKind.ElementAccessExpression, 'member'],
  [SyntaxKind.CallExpression, 'call'],
  [SyntaxKind.NewExpression, 'call'],
  [SyntaxKind.TaggedTemplateExpression, 'call'],
  [SyntaxKind.AsExpression, 'cast'],
  [SyntaxKind.TypeAssertionExpression, 'prefix'],
  [SyntaxKind.AwaitExpression, 'prefix'],
  [SyntaxKind.YieldExpression, 'prefix'],
  [SyntaxKind.FunctionDeclaration, 'function'],
  [SyntaxKind.FunctionExpression, 'function'],
  [SyntaxKind.ArrowFunction, 'function'],
  [SyntaxKind.MethodDeclaration, 'function'],
  [SyntaxKind.MethodSignature, 'function'],
  [SyntaxKind.GetAccessor, 'function'],
]);

export interface Pair {
  node: Node;
  checkerNode: CheckerNode;
  role: Role;
  /** A parameter, a property or a new collection, whose type arguments are wanted too. */
  isDeclared: boolean;
}

const isNewCollection = (node: Node) =>
  node.type === 'NewExpression' && node.callee.type === 'Identifier' && /^(Map|Set)$/.test(node.callee.name);

/** The nodes of one file that the checker is asked about. */
export class WantedNodes {
  /** Every identifier, by its end. */
  readonly names = new Map<number, Node>();
  /** The names that may stand for a global. */
  readonly freeNames = new Set<string>();
  /** Their order is the same whenever the text is, so the cache can store answers by index. */
  readonly nodes: Node[] = [];
  private readonly waiting = new Map<number, Node[]>();
  private readonly ends: number[] = [];
  private readonly declared = new Set<Node>();

  constructor(file: SourceFile) {
    // The `b` of `a.b` and of `{ b: 1 }`, which is no value.
    const labels = new Set<Node>();
    let typeEnd = -1;
    walk(file.ast.program, (node) => {
      if (isTSType(node) && node.type !== 'TSExpressionWithTypeArguments') typeEnd = Math.max(typeEnd, node.end!);
      this.noteNames(node, labels);
      this.noteDeclarations(node);
      const isName = node.type === 'Identifier';
      const end = endOf(node);
      if (isName) this.names.set(end, node);
      if (labels.delete(node)) return;
      if (isName) this.freeNames.add(node.name);
      const role = isFunction(node) ? 'function' : BABEL_ROLES[node.type];
      if (!role || node.start! < typeEnd || file.isDeclaration) return;
      const key = keyOf(role, end);
      this.nodes.push(node);
      this.ends.push(end);
      if (!this.waiting.get(key)?.push(node)) this.waiting.set(key, [node]);
    });
  }

  pairWith(root: CheckerNode): Pair[] {
    const pairs: Pair[] = [];
    const pending = [root];
    // The checker's nodes are decoded when they are visited, so types and data, which hold no wanted node, are skipped.
    const ends = Int32Array.from(this.ends).toSorted();
    const holdsWanted = ({ pos, end }: CheckerNode) => {
      let low = 0;
      for (let high = ends.length; low < high;) {
        const middle = (low + high) >>> 1;
        if (ends[middle] >= pos) high = middle;
        else low = middle + 1;
      }
      return ends[low] <= end;
    };
    for (let current = pending.pop(); current; current = pending.pop()) {
      const role = CHECKER_ROLES.get(current.kind);
      const node = role && this.waiting.get(keyOf(role, current.end))?.shift();
      if (role && node)
        pairs.push({ node, checkerNode: current, role, isDeclared: this.declared.has(node) || isNewCollection(node) });
      if (role !== 'name' && holdsWanted(current)) current.forEachChild((child) => void pending.push(child));
    }
    return pairs;
  }

  private noteNames(node: Node, labels: Set<Node>): void {
    switch (node.type) {
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        if (!node.computed) labels.add(node.property.type === 'PrivateName' ? node.property.id : node.property);
        this.notePhpMember(node.object, node.property);
        break;
      case 'TSQualifiedName':
        this.notePhpMember(node.left, node.right);
        break;
      case 'ObjectProperty':
        if (!node.computed && node.key !== node.value) labels.add(node.key);
        break;
    }
  }

  private notePhpMember(owner: Node, member: Node): void {
    if (owner.type === 'Identifier' && owner.name === 'PHP' && member.type === 'Identifier') {
      this.freeNames.add(`PHP.${member.name}`);
    }
  }

  private noteDeclarations(node: Node): void {
    switch (node.type) {
      case 'ClassProperty':
        this.declared.add(node.key);
        break;
      case 'ClassPrivateProperty':
        this.declared.add(node.key.id);
        break;
      case 'FunctionDeclaration':
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'ClassMethod':
      case 'ClassPrivateMethod':
      case 'TSDeclareMethod':
        if (node.type.endsWith('Expression') && !this.declared.has(node)) break;
        this.declared.add(node);
        for (const param of node.params) this.declared.add(targetOf(param));
        break;
      case 'VariableDeclarator':
        if (node.init && isFunction(node.init)) this.declared.add(node.init);
        break;
    }
  }
}

/** Babel's end of an identifier includes its type annotation, and the checker's does not. */
function endOf(node: Node): number {
  const isAnnotated = node.type === 'Identifier' && (node.typeAnnotation || node.optional);
  return isAnnotated ? node.start! + node.name.length : node.end!;
}
