import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import type { Plan } from '../plan/plan.ts';
import type { Comments } from './comments.ts';
import { Facts, nodeOf, type Subject } from './facts.ts';
import { operationsOf, type Operand, type Operations } from './operations.ts';
import { headline } from '../diagnostics/diagnostic.ts';
import type { Details, Reporter } from '../diagnostics/reporter.ts';
import * as php from '../php/builders.ts';
import { localVariable } from '../php/locals.ts';
import type { Argument, Expression, Node as PhpNode, Statement, Variable } from '../php/nodes.ts';
import { runtimeCall, runtimeClass } from '../php/runtime-names.ts';
import type { SourceFile } from '../project/source-file.ts';
import { runtimeClasses, runtimeMembers } from '../runtime-library.ts';
import { Dispatcher, type Usage } from './dispatcher.ts';
import type { LoadedPlugin, Lowered, TypedOptions } from './plugin.ts';

export type AnyPath = NodePath<Node | null | undefined>;

/** What a visitor works with. There is one for each file. */
export class State {
  readonly facts: Facts;
  /** The steps of lowering that plugins offer each other, such as conversions. */
  readonly operations: Operations;
  /** Declarations that go to the top of the file, whatever is being lowered. */
  readonly declarations: Statement[] = [];
  /** The files that must be loaded before this one runs. */
  readonly requires = new Set<SourceFile>();
  /** @internal */
  readonly dynamicObjects = new Set<Node>();
  /** @internal */
  readonly dispatcher: Dispatcher;

  /** @internal */
  constructor(
    readonly source: SourceFile,
    /** What the PHP will be. */
    readonly plan: Plan,
    readonly options: Readonly<TypedOptions>,
    plugins: LoadedPlugin[],
    private readonly reporter: Reporter,
  ) {
    this.facts = new Facts(plan);
    this.operations = operationsOf(plugins, this as State);
    this.dispatcher = new Dispatcher(plugins, this);
  }

  /** Carries the source's comments over to PHP that is not made by lowering a statement. */
  get comments(): Comments {
    return this.dispatcher.comments;
  }

  /** The file's name, as diagnostics show it. */
  get filename(): string {
    return this.source.name;
  }

  /** What becomes of the current node's value. */
  get usage(): Usage {
    return this.dispatcher.usage;
  }

  lower(path: AnyPath, usage: Exclude<Usage, 'statement'> = 'value'): Expression {
    return this.dispatcher.expression(path as NodePath, usage);
  }

  /** Lowers statements, class members, or an expression whose value is not needed. */
  lowerStatements(paths: AnyPath | AnyPath[]): Statement[] {
    return this.dispatcher.statements([paths].flat() as NodePath[]);
  }

  lowerToString(path: AnyPath): Expression {
    return this.dispatcher.convert('string', this.lower(path), path as NodePath);
  }

  lowerToNumber(path: AnyPath): Expression {
    return this.dispatcher.convert('number', this.lower(path), path as NodePath);
  }

  /** An expression that PHP finds true where the source's is. */
  lowerCondition(path: AnyPath): Expression {
    return this.dispatcher.convert('boolean', this.lower(path, 'condition'), path as NodePath);
  }

  /** What the remaining plugins make of the current node. */
  next<T extends PhpNode | PhpNode[] = Expression>(): T {
    return this.dispatcher.next() as Lowered as T;
  }

  /** Runs `action`, during which lowering `subject` gives `code`. This is for a node that has been evaluated already. */
  substituting<T>(subject: Subject, code: Expression, action: () => T): T {
    return this.dispatcher.substituting(nodeOf(subject), code, action);
  }

  /** The code that stands for a node during `substituting`. */
  substituteFor(subject: Subject): Expression | undefined {
    return this.dispatcher.substitutes.get(nodeOf(subject));
  }

  /** A variable that clashes with no other. */
  temporary(name = 'tmp'): Variable {
    return localVariable({ name });
  }

  /** Runs statements before the current one. Where the node runs only sometimes, or repeatedly, so do they. */
  before(...statements: (Statement | Statement[])[]): void {
    this.dispatcher.pending.push(...statements.flat());
  }

  /** Puts a function or class at the top level of the file. */
  declare(...declarations: Statement[]): void {
    this.declarations.push(...declarations);
  }

  /** Calls the runtime, which ships what is called: `state.runtime('Str', 'length', text)`. */
  runtime(className: string, method: string, ...args: Argument[]): Expression {
    if (!runtimeMembers(className).has(`::${method}()`))
      throw new Error(`the runtime has no ${className}::${method}()`);
    return runtimeCall(className, method, ...args);
  }

  /** The full name of a class of the runtime, for `php.newObject` and the like. */
  runtimeClass(className: string): string {
    if (!runtimeClasses().has(className)) throw new Error(`the runtime has no class ${className}`);
    return runtimeClass(className);
  }

  /** Notes that a member of the object is found at run time. `--explain` then says where the analysis lost track of it. */
  explainDynamic({ node }: Operand): void {
    if (node && this.options.explain && this.options.optimize !== false) this.dynamicObjects.add(node);
  }

  /** Reports an error. Return the result: under `keepGoing`, it throws if the PHP gets there. */
  error(subject: Subject, message: string, details: Details = {}): Expression {
    const diagnostic = this.reporter.error(this.source, nodeOf(subject), message, details);
    const text = headline({ ...diagnostic, file: this.source.path.split('/').at(-1)!, severity: 'error' });
    return php.throwValue(php.newObject('\\LogicException', php.string(`Not compiled: ${text}`)));
  }

  warn(subject: Subject, message: string, details: Details = {}): void {
    this.reporter.warn(this.source, nodeOf(subject), message, details);
  }
}
