// Works out the types of declarations, from what PHP enforces, what PHPDoc adds and the values of constants.
import { findEntry } from '../parse/php-index.ts';
import { phpClass } from '../parse/php-symbols.ts';
import type * as php from '../php/nodes.ts';
import type { Codebase } from './codebase.ts';
import type { DocComment } from './doc-comment.ts';
import { qualify } from './model.ts';
import { writtenName, type NameScope } from './scan-file.ts';
import { translateType, type Direction, type ResolveName } from './translate-type.ts';
import { named, parseType, type TypeSyntax } from './type-syntax.ts';
import { ANY, NULL, parameter, refine, union, type Parameter, type Type } from './types.ts';

type Typed = { type: Type; isDocumented: boolean };

const NATIVE_TYPES =
  /^(int|float|string|bool|true|false|null|void|never|mixed|array|iterable|object|callable|static)$/i;
const BOOLEAN_OPERATORS = /^(and|or|xor|&&|\|\||[!=]==?|[<>]=?|instanceof)$/;

export class TypeContext {
  private readonly codebase: Codebase;
  private readonly scope: NameScope;
  /** The class that `self` means. For a member of a trait, that is the class that uses the trait. */
  private readonly self: string | undefined;
  private readonly docs: DocComment[];
  /** The templates, aliases and constants that are being worked out, since they can refer to themselves. */
  private readonly open: Set<unknown>;

  constructor(codebase: Codebase, scope: NameScope, self?: string, docs: DocComment[] = [], open = new Set()) {
    this.codebase = codebase;
    this.scope = scope;
    this.self = self;
    this.docs = docs;
    this.open = open;
  }

  /** The context inside a declaration with this comment, which may name templates and aliases. */
  inside(doc: DocComment): TypeContext {
    return new TypeContext(this.codebase, this.scope, this.self, [doc, ...this.docs], this.open);
  }

  /** Only a result may be `this`; elsewhere `static` is the class. */
  typeOf({ type, nullable }: php.Typed, documented: TypeSyntax[], direction: Direction, isResult = false): Typed {
    const enforced = type ? translateType(syntaxOf(type), direction, this.resolver(isResult, true)) : ANY;
    const native = nullable ? union([enforced, NULL]) : enforced;
    const detail = documented
      .map((syntax) => translateType(syntax, direction, this.resolver(isResult)))
      .find(({ kind }) => kind !== 'any' && (isResult || (kind !== 'void' && kind !== 'never')));
    if (!detail) return { type: native, isDocumented: false };
    const isSubclass = (name = this.self ?? '', base: string) => this.codebase.isSubclass(name, base);
    return { type: refine(native, detail, isSubclass), isDocumented: true };
  }

  signature(node: php.Signature, doc: DocComment): Typed & { params: Parameter[] } {
    const params = node.arguments.map((argument) => {
      const { name, value, byref, variadic } = argument;
      const { type, isDocumented } = this.typeOf(argument, doc.types('param', name.name), 'taken');
      const traits = { isOptional: value !== null, isVariadic: variadic, isByRef: byref, isDocumented };
      // Without this, an object would pass for an untyped `$options = []`, and fail only when PHP runs.
      const isArray = value?.kind === 'array' && !argument.type && doc.types('param', name.name).length === 0;
      if (isArray) return parameter(name.name, this.typeOf(argument, [named('array')], 'taken').type, traits);
      return parameter(name.name, value?.kind === 'nullkeyword' ? union([type, NULL]) : type, traits);
    });
    return { params, ...this.typeOf(node, doc.types('return'), 'given', true) };
  }

  /** A native type as PHP source that means the same in any file. */
  hintOf({ type, nullable }: php.Typed): string | undefined {
    const spell = (syntax: TypeSyntax, isNested = false): string => {
      if (syntax.kind === 'union') return syntax.parts.map((part) => spell(part, true)).join('|');
      if (syntax.kind === 'intersection') {
        const text = syntax.parts.map((part) => spell(part)).join('&');
        return isNested ? `(${text})` : text;
      }
      const { name } = syntax as { name: string };
      const meant = NATIVE_TYPES.test(name) ? undefined : this.resolver(false, true)(name, 'given');
      return meant?.kind === 'class' ? `\\${meant.name}` : name.toLowerCase();
    };
    return type ? (nullable ? '?' : '') + spell(syntaxOf(type)) : undefined;
  }

  /** In code every name is a class. In a comment an unknown word is not, unless it is qualified or imported. */
  resolver(isResult: boolean, isCode = false): ResolveName {
    return (name, direction) => {
      const keyword = name.toLowerCase();
      if (['self', 'static', '$this', 'parent'].includes(keyword)) return this.relativeClass(keyword, isResult);
      const standsFor = isCode ? undefined : this.templateOrAlias(name);
      if (standsFor) return this.once(name, () => translateType(standsFor, direction, this.resolver(isResult)));

      const resolved = this.scope.resolve(name);
      const known = this.codebase.find(resolved);
      const isClass = known
        ? known.kind !== 'trait'
        : (isCode || this.scope.isExplicit(name)) && !/-|\\\\|\\$/.test(name);
      return isClass && resolved ? { kind: 'class', name: this.codebase.canonical(resolved) } : ANY;
    };
  }

  private relativeClass(keyword: string, isResult: boolean): Type {
    if (!this.self) return ANY;
    if (isResult && (keyword === 'static' || keyword === '$this')) return { kind: 'this' };
    const meant = keyword === 'parent' ? this.codebase.find(this.self)?.parent : this.self;
    return meant ? { kind: 'class', name: meant } : ANY;
  }

  /** The type of a constant expression. */
  valueType(node: php.Expression): Type {
    switch (node.kind) {
      case 'bin':
        if (node.type === '+' || node.type === '??')
          return union([this.valueType(node.left), this.valueType(node.right)]);
        return scalarTypeOf(node);
      case 'retif':
        return union([this.valueType(node.trueExpr ?? node.test), this.valueType(node.falseExpr)]);
      case 'array': {
        if (node.items.length === 0 || node.items.some(({ key, unpack }) => key || unpack)) return { kind: 'assoc' };
        return { kind: 'list', item: union(node.items.map(({ value }) => this.valueType(value))), isReadonly: false };
      }
      case 'name':
        return this.constantType(node.name);
      case 'staticlookup':
        return node.offset.kind === 'identifier' ? this.classConstantType(node.what, node.offset.name) : ANY;
      default:
        return scalarTypeOf(node);
    }
  }

  private constantType(name: string): Type {
    const candidates = [qualify(this.scope.namespace, name), name.replace(/^\\/, '')];
    const found = this.codebase.constants.find((constant) => candidates.includes(constant.name));
    if (!found) return this.builtInType(findEntry('constant', name)?.type);
    return this.once(found, () =>
      new TypeContext(this.codebase, found.scope, undefined, [], this.open).valueType(found.node),
    );
  }

  private classConstantType(owner: php.Expression, name: string): Type {
    if (name === 'class') return { kind: 'string' };
    if (!namesClass(owner)) return ANY;
    const type = translateType(syntaxOf(owner), 'given', this.resolver(false, true));
    if (type.kind !== 'class') return ANY;

    for (const className of [type.name, ...this.codebase.ancestors(type.name)]) {
      const builtIn = phpClass(className)?.constants.find((constant) => constant.name === name);
      if (builtIn) return this.builtInType(builtIn.type);
      const source = this.codebase.source(className);
      for (const member of source?.node.body ?? []) {
        if (member.kind === 'enumcase' && member.name.name === name) return type;
        const constant = member.kind === 'classconstant' && member.constants.find((each) => each.name.name === name);
        if (!constant) continue;
        const context = new TypeContext(this.codebase, source!.scope, className, [], this.open);
        return this.once(constant, () => context.valueType(constant.value));
      }
    }
    return ANY;
  }

  private builtInType(type = 'mixed'): Type {
    return type === 'null' ? ANY : translateType(named(type), 'given', (name) => ({ kind: 'class', name }));
  }

  /** A template stands for its bound. */
  private templateOrAlias(name: string): TypeSyntax | undefined {
    for (const doc of this.docs) {
      const templates = ['template', 'template-covariant', 'template-contravariant'].flatMap((tag) => doc.all(tag));
      for (const text of [...templates, ...doc.all('type'), ...doc.all('import-type')]) {
        const imported = /^(\w+)\s+from\s+(\S+)(?:\s+as\s+(\w+))?/.exec(text);
        if ((imported?.[3] ?? /^\w+/.exec(text)?.[0]) !== name) continue;
        const isBound = /^\w+\s+(of|as)\s/.test(text);
        const meaning = text.replace(isBound ? /^\w+\s+\w+/ : /^\w+\s*=?/, '');
        const isKnown = !imported && (isBound || !templates.includes(text));
        return (isKnown ? parseType(meaning)?.type : undefined) ?? named('mixed');
      }
    }
    return undefined;
  }

  private once(subject: unknown, work: () => Type): Type {
    if (this.open.has(subject)) return ANY;
    this.open.add(subject);
    const type = work();
    this.open.delete(subject);
    return type;
  }
}

/** The type of a literal, or of an operator that gives the same type whatever its operands are. */
function scalarTypeOf(node: php.Expression): Type {
  switch (node.kind) {
    case 'number':
    case 'boolean':
      return { kind: node.kind };
    case 'string':
    case 'nowdoc':
    case 'encapsed':
      return { kind: 'string' };
    case 'magic':
      return { kind: node.value === '__LINE__' ? 'number' : 'string' };
    case 'unary':
      return { kind: node.type === '!' ? 'boolean' : 'number' };
    case 'bin':
      if (node.type === '.') return { kind: 'string' };
      return { kind: BOOLEAN_OPERATORS.test(node.type) ? 'boolean' : 'number' };
    default:
      return ANY;
  }
}

function namesClass(node: php.Expression): node is php.Expression & php.TypeNode {
  return node.kind === 'name' || node.kind === 'selfreference' || node.kind === 'parentreference';
}

function syntaxOf(node: php.TypeNode): TypeSyntax {
  switch (node.kind) {
    case 'uniontype':
    case 'intersectiontype':
      return { kind: node.kind === 'uniontype' ? 'union' : 'intersection', parts: node.types.map(syntaxOf) };
    case 'name':
      return named(writtenName(node));
    case 'typereference':
      return named(node.name.toLowerCase());
    default:
      return named(node.kind.replace('reference', ''));
  }
}
