// The conversions in a function that PHP code calls: `$line = Host::toObject($line);` for an array that is given for an
// object, and `return $this->items->items;` for a shared list that is given back.
import {
  definePlugin,
  localOf,
  localParameter,
  localVariable,
  php,
  runtimeCall,
  walkPhp,
  type Argument,
  type ArgumentConversion,
  type Expression,
  type NamespaceStorage,
  type Node,
  type Php,
  type ResultConversion,
  type State,
  type Statement,
} from 'tusk-php/plugin';
import { withArrays, withLists } from './to-php.ts';

type Declaration = Php.Method | Php.FunctionDeclaration;

function argumentFromPhp(_: State, argument: Expression, conversion: ArgumentConversion): Expression {
  if (conversion.kind === 'callback')
    return runtimeCall('Host', 'callback', argument, php.number(conversion.argumentCount));
  return runtimeCall('Host', conversion.kind === 'object' ? 'toObject' : 'toObjects', argument);
}

function resultForPhp(state: State, code: Expression, { kind, value }: ResultConversion): Expression {
  if (code.kind === 'nullkeyword' || code.kind === 'throw') return code;
  if (kind === 'listsInObjects') return runtimeCall('Host', 'toLists', code);
  return kind === 'arrays' ? withArrays(state, { code, value }, true) : withLists(state, { code, value });
}

/** A function that counts its arguments must be given just those that the caller gave. */
function forwarded(params: Php.Parameter[], { body }: Declaration): Argument[] {
  let countsArguments = false;
  walkPhp(body!, (part) => void (countsArguments ||= part.kind === 'name' && /func_(num|get)_args$/.test(part.name)));
  if (countsArguments) return [php.spread(php.call('func_get_args'))];
  return params.map(({ name, variadic }) => {
    const variable = localVariable(localOf(name)!);
    return variadic ? php.spread(variable) : variable;
  });
}

function callUnconverted(declaration: Declaration, fn: Node, args: Argument[], { plan }: State): Expression {
  if (declaration.kind === 'function') {
    const { name } = plan.names.storageOf(plan.names.declaredAs(fn)!) as NamespaceStorage;
    return php.call(plan.interop.unconvertedName(name), ...args);
  }
  const name = plan.interop.unconvertedName(declaration.name.name);
  return declaration.isStatic
    ? php.staticCall('static', name, ...args)
    : php.methodCall(php.variable('this'), name, ...args);
}

/** The program gets a shared list for each reference, and PHP code gets its items back. */
function withReferences(run: Statement, params: Php.Parameter[], fn: Node, state: State): Statement[] {
  const { parameters, entryForPhp } = state.plan.signatures.of(fn);
  const assign = (index: number, convert: (list: Expression) => Expression) => {
    const list = localVariable(localOf(params[index].name)!);
    return php.statement(php.assign(list, convert(list)));
  };
  const share = (index: number) => {
    const { conversion } = parameters[index];
    return assign(index, (list) =>
      runtimeCall('JsArray', 'of', conversion ? argumentFromPhp(state, list, conversion) : list),
    );
  };
  const { references } = entryForPhp!;
  const writeBack = references.map((index) => assign(index, (list) => runtimeCall('Host', 'toLists', list)));
  return references.length > 0 ? [...references.map(share), php.tryCatch([run], [], writeBack)] : [run];
}

/** The function keeps its name for PHP callers, and its body moves to one that the program calls. */
function withEntryForPhp(state: State, declaration: Declaration, fn: Node): Declaration[] {
  const { conversion, result, references } = state.plan.signatures.of(fn).entryForPhp!;
  const params = declaration.arguments.map((each, index) =>
    localParameter({ name: localOf(each.name)!.name }, references.includes(index) ? { ...each, byref: true } : each),
  );
  const call = callUnconverted(declaration, fn, forwarded(params, declaration), state);
  const converted = conversion ? resultForPhp(state, call, conversion) : call;
  const run = result.hint === 'void' ? php.statement(call) : php.returnValue(converted);
  const { type, nullable, body } = php.closure({
    returnType: result.hint,
    body: withReferences(run, params, fn, state),
  });
  const tags = declaration.leadingComments?.flatMap(({ value }) => value.match(/@\w+ .*?(?= \*\/|$)/gm) ?? []) ?? [];
  const entryTags = tags.map((tag) => (tag.startsWith('@return') ? `@return ${result.doc}` : tag));
  const leadingComments = tags.length > 0 ? [php.docComment(entryTags)] : undefined;
  const name = { ...declaration.name, name: state.plan.interop.unconvertedName(declaration.name.name) };
  return [
    { ...declaration, arguments: params, type, nullable, body, leadingComments },
    { ...declaration, name, leadingComments: [php.docComment(['@internal', ...tags])] },
  ];
}

export default definePlugin(() => ({
  name: 'php-callers',
  operations: { argumentFromPhp, resultForPhp, withEntryForPhp },
}));
