// PHP's own functions, constants, variables and classes.
import {
  child,
  children,
  definePlugin,
  inner,
  isPhpConstant,
  php,
  phpFunction,
  type Expression,
  type Path,
  type State,
  type Statement,
} from 'tusk-php/plugin';
import { isLookup } from '../../shared/code/expressions.ts';
import { CONSTRUCTS, MAGIC, VARIABLES } from '../../shared/code/php-constructs.ts';
import { argumentsOf } from '../calls/arguments.ts';
import { libraryConstructorOf } from '../classes/constructors.ts';
import { className } from '../names/full-names.ts';
import { globalVariable } from '../names/variables.ts';

/** The name of a global as PHP writes it. */
function libraryName({ node }: Path, state: State): string | undefined {
  const name = state.facts
    .globalNameOf(node)
    ?.replace(/^PHP\./, '')
    .replaceAll('.', '\\');
  return name?.includes('\\') ? `\\${name}` : name;
}

/** `isset` refuses anything but a variable. */
function isSet(values: Expression[]): Expression {
  const isPlace = (code: Expression) =>
    code.kind === 'variable' || isLookup(code) || (code.kind === 'staticlookup' && code.offset.kind === 'variable');
  if (values.every(isPlace)) return php.isset(...values);
  return values
    .map((code): Expression => (isPlace(code) ? php.isset(code) : php.bin('!==', code, php.nullValue())))
    .reduce((left, right) => php.bin('&&', left, right));
}

function construct(path: Path, name: string, state: State): Expression | Statement | Statement[] | undefined {
  const values = () =>
    children(path, 'arguments').map((argument) => state.lower(argument, name === 'unset' ? 'place' : 'value'));
  const isStatement = state.usage === 'statement';
  if (
    /^(echo|isset|unset)$/.test(name) &&
    children(path, 'arguments').some(({ node }) => node.type === 'SpreadElement')
  ) {
    return state.error(path, `\`${name}\` is no function, so its arguments cannot be spread.`, { code: 'UNSUPPORTED' });
  }
  if (name === 'echo' && isStatement)
    return [values()].flatMap((texts) => (texts.length > 0 ? [php.echo(...texts)] : []));
  if (name === 'isset') return isSet(values());
  if (name === 'eval') return { kind: 'eval', source: values()[0] };
  if (name !== 'unset' && name !== '__halt_compiler')
    return Object.hasOwn(CONSTRUCTS, name) ? CONSTRUCTS[name](values()) : undefined;
  if (!isStatement) return state.error(path, `\`${name}\` is a statement, and has no value.`, { code: 'PRATPHALL' });
  return name === 'unset' ? php.unset(...values()) : { kind: 'halt', after: '' };
}

const functionNamed = (name: string | undefined) =>
  [name && phpFunction(name.replace(/^\\/, ''))].find((known) => known && name!.endsWith(known.name)) || undefined;

export default definePlugin(() => ({
  name: 'php-library',
  visitor: {
    'Identifier|MemberExpression'(path: Path, state: State) {
      const name = libraryName(path, state);
      if (name === undefined) return;
      if (VARIABLES.test(name) || name === 'http_response_header') return php.variable(name);
      if (name === 'argc' || name === 'argv') return globalVariable(name, path.node, state);
      if (MAGIC.test(name)) return php.magicConstant(name as '__DIR__');
      if (isPhpConstant(name.replace(/^\\/, ''))) return php.constant(name);
      const type = className(state.facts.globalNameOf(path.node)!, state);
      return type ? php.classConstant(type, 'class') : functionNamed(name) && php.callable(name);
    },
    CallExpression(path, state) {
      const name = libraryName(inner(child(path, 'callee')), state);
      const known = functionNamed(name);
      return (
        (name && (construct(path, name, state) ?? (known && php.call(name, ...argumentsOf(path, state, known))))) ||
        undefined
      );
    },
    NewExpression(path, state) {
      const name = state.facts.globalNameOf(path.node.callee);
      const type = name && className(name, state);
      return type ? php.newObject(type, ...argumentsOf(path, state, libraryConstructorOf(name, state))) : undefined;
    },
  },
}));
