// Builds the scopes of the whole program. Babel's own know neither namespaces nor the globals that scripts share.
// One walk declares the names and collects their uses. Those are resolved last, since a name can be used above its
// declaration, or in another file.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Project, SourceFile } from '../../project/source-file.ts';
import { operationOf } from '../../syntax/compound-assignment.ts';
import { forEachChild, isMember } from '../../syntax/nodes.ts';
import { Bindings } from './bindings.ts';
import { ScopeBuilder } from './builder.ts';
import { ModuleLinker } from './exports.ts';
import { Variable, type Routine, type Scope } from './model.ts';
import { References } from './references.ts';
import { declareAndEnter } from './rules.ts';

/** The names in these nodes are no uses of variables. */
const NO_CODE =
  /^(TS(TypeAlias|Interface)Declaration|TSDeclareFunction|TSIndexSignature|Import(Declaration|Attribute)|Export(All|\w*Specifier)\w*|MetaProperty|BreakStatement|ContinueStatement|PrivateName)$/;

/** `redirections` makes a name stand for the variable that another name declares. */
export function bind(project: Project, redirections = new Map<Node, Node>()): Bindings {
  const binder = new Binder(redirections);
  for (const file of project.files) binder.addFile(file);
  return binder.finish();
}

class Binder {
  private readonly bindings = new Bindings();
  private readonly linker = new ModuleLinker(this.bindings);
  private readonly builder = new ScopeBuilder(this.bindings, this.linker);
  private readonly references: References;

  constructor(redirections: Map<Node, Node>) {
    this.references = new References(this.bindings, redirections);
  }

  addFile(file: SourceFile): void {
    const { program } = file.ast;
    const routine: Routine = { node: program, file, thisUses: [] };
    const scope: Scope = { node: program, routine, variables: file.isModule ? new Map() : this.bindings.globals };
    this.bindings.routines.set(program, routine);
    this.bindings.scopes.set(program, scope);
    const module = new Variable(file.name, 'module', scope);
    module.members = new Map();
    this.bindings.modules.set(file, module);
    this.linker.add(file, scope);
    this.builder.isAmbient = file.isDeclaration;
    this.visitChildren(program, scope);
  }

  finish(): Bindings {
    const { bindings, builder, references } = this;
    builder.exportAliases();
    this.linker.finish();
    bindings.adopt = (node, parent) => {
      bindings.parents.set(node, parent);
      builder.isAmbient = false;
      this.visit(node, bindings.scopeOf(node));
      references.resolve();
    };
    references.resolve();
    return bindings;
  }

  private visitChildren(node: Node, scope: Scope, outside = scope): void {
    const { key, property, computed, label } = node as {
      key?: Node;
      property?: Node;
      computed?: boolean;
      label?: Node;
    };
    forEachChild(node, (child) => {
      // A plugin's replacement can contain nodes that are bound already.
      const { size } = this.bindings.parents;
      if (this.bindings.parents.set(child, node).size === size) return;
      const isLabel = child === label || (!computed && (child === key || child === property));
      if (!isLabel) this.visit(child, child === key ? outside : scope);
    });
  }

  private visit(node: Node, scope: Scope): void {
    if (node.type === 'Identifier') {
      if (!this.bindings.resolved.has(node) && node.name !== 'this') this.references.addName(node, scope);
      return;
    }
    if (node.type === 'BinaryExpression') return this.visitChain(node, scope);
    const { builder } = this;
    const wasAmbient = builder.isAmbient;
    if ((node as t.ClassDeclaration).declare) builder.isAmbient = true;
    this.noteExpression(node);
    const inner = declareAndEnter(node, scope, builder);
    if (inner && !NO_CODE.test(node.type)) this.visitChildren(node, inner, scope);
    builder.isAmbient = wasAmbient;
  }

  private noteExpression(node: Node): void {
    if (isMember(node)) this.references.addMember(node);
    if (node.type === 'ThisExpression' || node.type === 'Super') this.bindings.thisOwnerOf(node).thisUses.push(node);
    const operation = node.type === 'AssignmentExpression' && operationOf(node);
    if (operation) this.bindings.parents.set(operation, node);
  }

  /** `a + b + …` can be thousands of terms deep, so it is walked without recursion. */
  private visitChain(top: t.BinaryExpression, scope: Scope): void {
    const { parents } = this.bindings;
    const links = [top];
    for (let { left } = top; left.type === 'BinaryExpression' && !parents.has(left); left = left.left) {
      parents.set(left, links.at(-1)!);
      links.push(left);
    }
    for (const link of links.toReversed()) this.visitChildren(link, scope);
  }
}
