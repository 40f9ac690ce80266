// Builders for PHP functions, closures, parameters and attributes.
import type * as ast from '../nodes.ts';
import { identifier, variable } from './names.ts';
import { block } from './statements.ts';
import { withType, type Hint } from './types.ts';

/** `#[Name(...)]` */
export function attribute(name: string, ...args: ast.Argument[]): ast.AttrGroup {
  return { kind: 'attrgroup', attrs: [{ kind: 'attribute', name, args }] };
}

export interface ParameterOptions {
  type?: Hint;
  /** The default value. */
  value?: ast.Expression | null;
  byRef?: boolean;
  variadic?: boolean;
  /** Promotes a parameter of a constructor to a property. */
  visibility?: ast.Visibility | null;
  readonly?: boolean;
  attributes?: ast.AttrGroup[];
}

const promotionFlags = { public: 1, protected: 2, private: 4 };

export function parameter(name: string, options: ParameterOptions = {}): ast.Parameter {
  const node: ast.Parameter = {
    kind: 'parameter',
    name: identifier(name),
    value: options.value ?? null,
    type: null,
    byref: options.byRef ?? false,
    variadic: options.variadic ?? false,
    readonly: options.readonly ?? false,
    nullable: false,
    flags: options.visibility ? promotionFlags[options.visibility] : 0,
    hooks: [],
    flagsSet: 0,
    attrGroups: options.attributes ?? [],
  };
  return withType(node, options.type);
}

export interface SignatureOptions {
  params?: readonly (ast.Parameter | string)[];
  returnType?: Hint;
  /** Returns a reference. */
  byRef?: boolean;
  attributes?: ast.AttrGroup[];
}

function signature({ params = [], returnType, byRef = false, attributes = [] }: SignatureOptions): ast.Signature {
  const parameters = params.map((param) => (typeof param === 'string' ? parameter(param) : param));
  const untyped = { arguments: parameters, byref: byRef, type: null, nullable: false, attrGroups: attributes };
  return withType<ast.Signature>(untyped, returnType);
}

export interface FunctionOptions extends SignatureOptions {
  body: ast.Statement[] | ast.Block;
}

export function functionDeclaration(name: string, options: FunctionOptions): ast.FunctionDeclaration {
  return { kind: 'function', name: identifier(name), ...signature(options), body: block(options.body) };
}

export interface ClosureOptions extends FunctionOptions {
  /** Names or variables are captured by value, and `reference(name)` by reference. */
  uses?: readonly (ast.Variable | string)[];
  isStatic?: boolean;
}

export function closure(options: ClosureOptions): ast.Closure {
  return {
    kind: 'closure',
    ...signature(options),
    uses: (options.uses ?? []).map((use) => (typeof use === 'string' ? variable(use) : use)),
    isStatic: options.isStatic ?? false,
    body: block(options.body),
  };
}

export interface ArrowFunctionOptions extends SignatureOptions {
  body: ast.Expression;
  isStatic?: boolean;
}

export function arrowFunction(options: ArrowFunctionOptions): ast.ArrowFunc {
  return { kind: 'arrowfunc', ...signature(options), isStatic: options.isStatic ?? false, body: options.body };
}

export interface MethodOptions extends SignatureOptions {
  /** Left out for an abstract method and in an interface. */
  body?: ast.Statement[] | ast.Block | null;
  /** Public unless given. The empty string writes no keyword. */
  visibility?: ast.Visibility | '';
  isStatic?: boolean;
  isAbstract?: boolean;
  isFinal?: boolean;
}

export function method(name: string, options: MethodOptions = {}): ast.Method {
  return {
    kind: 'method',
    name: identifier(name),
    ...signature(options),
    body: options.body ? block(options.body) : null,
    visibility: options.visibility ?? 'public',
    visibilitySet: null,
    isStatic: options.isStatic ?? false,
    isAbstract: options.isAbstract ?? false,
    isFinal: options.isFinal ?? false,
    isReadonly: false,
  };
}
