// The host is the PHP code around the program: PHP's library, and what the program declares with `declare`. This gives
// its PHP names and signatures: `declare namespace App { function log(): void }` is `\App\log`.
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import type { ClassInfo } from '../../analyze/declarations/class-info.ts';
import type { Variable } from '../../analyze/scopes/model.ts';
import type { SymbolFact } from '../../check/static-type.ts';
import { phpFunction, type PhpMethod } from '../../parse/php-symbols.ts';
import { isMember } from '../../syntax/nodes.ts';
import { declaredSignature, docOf, libraryMethod, methodIn, type HostSignature } from './declared-signatures.ts';
import { findOffered } from './exports.ts';
import { globalLibraryType, interfaceNamesOf, nameAsExpression, withUnderscores } from './library.ts';

const ORDINARY_METHOD = {
  declaredIn: '',
  visibility: 'public',
  isStatic: false,
  isFinal: false,
  isAbstract: false,
  isTentative: false,
} as const;

export class Host {
  private knownOffered?: Set<Variable>;

  /** @internal */
  constructor(private readonly analysis: Analysis) {}

  /** @internal What the program declares for the host to use. */
  get offered(): ReadonlySet<Variable> {
    return (this.knownOffered ??= findOffered(this.analysis));
  }

  /** The full PHP name of a declared class, function or constant. */
  nameOf(variable: Variable): string {
    const real = variable.declarations.map((node) => this.realName(node)).find(Boolean);
    const name = `${variable.owner ? this.nameOf(variable.owner) : ''}\\${real ?? variable.name.replaceAll('/', '\\')}`;
    return this.analysis.typeNames.hasMarker(variable, 'OldStyleNamespace') ? withUnderscores(name) : name;
  }

  /** `@php name` gives the real name of something that TypeScript cannot spell. */
  realName(declaration: Node | undefined): string | undefined {
    return /@php (\S+)/.exec(docOf(declaration, this.analysis.bindings))?.[1];
  }

  /** A declared variable or static field is a constant if it is tagged `@const`, or named like one. */
  isConstant(declaration: Node | undefined, name: string): boolean {
    return /@const\b/.test(docOf(declaration, this.analysis.bindings)) || /^[A-Z][A-Z\d_]*$/.test(name);
  }

  /** The PHP name of a member, if the host fixes it. */
  memberName(symbol: SymbolFact | undefined, key: string): string | undefined {
    if (symbol?.origin === 'php') return key === 'toString' ? '__toString' : key;
    const isDeclared = symbol?.origin === 'ambient' || symbol?.origin === 'program';
    return isDeclared ? this.realName(symbol.declaredName) : undefined;
  }

  /** The class of PHP's library that a global name stands for. */
  libraryClass(globalName: string | undefined): string | undefined {
    const type = globalLibraryType(globalName);
    return type && `\\${type.name}`;
  }

  /** That of the PHP function, method or constructor that a call or `new` names. */
  signatureOfCall(callee: Node, isNew: boolean): HostSignature | undefined {
    const { bindings } = this.analysis;
    const variable = bindings.resolved.get(callee);
    if (variable?.isAmbient && isNew) return methodIn(variable, 'constructor', bindings);
    if (variable?.isAmbient)
      return variable.kind === 'function' ? declaredSignature(variable.declarations[0], bindings) : undefined;
    const name = this.analysis.globalNameOf(callee) ?? '';
    if (isNew) return libraryMethod(name, 'constructor');
    const symbol = isMember(callee) ? this.analysis.symbolOf(callee) : undefined;
    return symbol?.kind === 'method' ? this.signatureOfMethod(symbol) : phpFunction(name.replace(/^PHP\./, ''));
  }

  /** That of the PHP constructor that a class inherits. */
  constructorSignature({ root }: ClassInfo): HostSignature | undefined {
    return root.ambientBase
      ? methodIn(root.ambientBase, 'constructor', this.analysis.bindings)
      : libraryMethod(root.globalBase, 'constructor');
  }

  /** @internal The method of the host that a method of this name overrides or implements. */
  overriddenMethod(info: ClassInfo, key: string): PhpMethod | undefined {
    const { bindings } = this.analysis;
    const clauses = info.lineage.flatMap(({ node }) => interfaceNamesOf(node).map((name) => ({ node, name })));
    const globals = clauses.map(({ name }) => this.analysis.globalNameOf(nameAsExpression(name)));
    const ofLibrary = [info.root.globalBase, ...globals]
      .flatMap((name) => globalLibraryType(name)?.methods ?? [])
      .find(({ name }) => name === key);
    if (ofLibrary) return ofLibrary;
    // `tusk declare` gives each PHP interface a value of the same name.
    const interfaces = clauses
      .map(({ node, name }) => bindings.resolve(name, bindings.scopeOf(node)))
      .filter((type) => type?.isAmbient && !type.isTypeOnly);
    const declared = [info.root.ambientBase, ...interfaces].map((type) => type && methodIn(type, key, bindings));
    const signature = declared.find(Boolean);
    return signature && { ...ORDINARY_METHOD, ...signature };
  }

  /** @internal TypeScript's own interfaces are structural, so a class names only those that the host has. */
  interfacesOf({ node }: ClassInfo): string[] {
    const { bindings, typeNames } = this.analysis;
    return interfaceNamesOf(node).flatMap((name) => {
      const type = bindings.resolve(name, bindings.scopeOf(node));
      if (!type) return this.libraryClass(this.analysis.globalNameOf(nameAsExpression(name))) ?? [];
      const hasValue = type.kind !== 'class' && type.declarations.some((each) => each.type === 'VariableDeclarator');
      return (type.isAmbient && hasValue) || typeNames.hasMarker(type, 'Ambient') ? this.nameOf(type) : [];
    });
  }

  private signatureOfMethod({ declaredName, owner, name }: SymbolFact): HostSignature | undefined {
    const { bindings } = this.analysis;
    const declaration = declaredName && bindings.parents.get(declaredName);
    return declaration ? declaredSignature(declaration, bindings) : libraryMethod(owner?.qualifiedName, name);
  }
}
