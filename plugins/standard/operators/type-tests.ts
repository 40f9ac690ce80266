// `typeof`, `instanceof` and `in`, for any value: `Value::typeOf($a)`, `Dynamic::instanceOf($a, $b)`, `Dynamic::has($b, $a)`.
import {
  child,
  definePlugin,
  functionNamed,
  inner,
  isJavaScriptGlobal,
  OF_NODE,
  php,
  runtimeCall,
  stringOf,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { isPure, negate } from '../../shared/code/expressions.ts';
import { isEquality, quietOperand } from '../../shared/code/operands.ts';

/** `typeof window` and the like ask whether the host has a name. */
function isAbsent(node: Node, state: State): boolean {
  const variable = state.facts.scopes.variableOf(node);
  if (variable) return variable.isAmbient && variable.file === state.source && /^(var|let|const)$/.test(variable.kind);
  const name = state.facts.globalNameOf(node);
  const isOfGlobal = name?.split('.').length === 2 && name !== 'process.env';
  const isUnimplemented =
    isOfGlobal && isJavaScriptGlobal(name) && state.facts.typeOf(node).isAny && !functionNamed(name);
  return OF_NODE.test(name ?? '') || isUnimplemented;
}

function typeOf({ code, value }: Operand): Expression {
  return runtimeCall('Value', 'typeOf', code, ...(value.nullMeans === 'null' ? [php.string('object')] : []));
}

function instanceOf(path: Path<t.BinaryExpression>, state: State): Expression {
  const name = state.facts.globalNameOf(path.node.right);
  if (name === 'Array' || name === 'Object') return runtimeCall('Value', `is${name}`, state.lower(path.get('left')));
  return runtimeCall('Dynamic', 'instanceOf', state.lower(path.get('left')), state.lower(path.get('right')));
}

/** `#name in object` */
function hasPrivateName(name: t.PrivateName, object: Expression, state: State): Expression {
  const key = `#${name.id.name}`;
  const info = state.facts.classes.around(name)!;
  return info.members.has(key)
    ? php.instanceOf(object, 'self')
    : php.call('property_exists', object, php.string(state.plan.memberNames.property(key, [info])));
}

function hasKey(path: Path<t.BinaryExpression>, state: State): Expression {
  const { left } = path.node;
  if (left.type === 'PrivateName') return hasPrivateName(left, state.lower(path.get('right')), state);
  const [key, object] = [state.lower(path.get('left')), state.lower(path.get('right'))];
  // Named arguments are evaluated in the order in which they are written.
  return isPure(key) || isPure(object)
    ? runtimeCall('Dynamic', 'has', object, key)
    : runtimeCall('Dynamic', 'has', php.namedArgument('key', key), php.namedArgument('object', object));
}

/** `typeof a === 'string'` */
function compareType(path: Path<t.BinaryExpression>, state: State): Expression | undefined {
  const sides = [inner(child(path, 'left')), inner(child(path, 'right'))];
  const asked = sides.find(({ node }) => node.type === 'UnaryExpression' && node.operator === 'typeof');
  const type = asked && stringOf(sides.find((side) => side !== asked)!.node);
  if (!asked || type === undefined) return undefined;
  const subject = child(asked, 'argument');
  const test = isAbsent(subject.node, state)
    ? php.boolean(type === 'undefined')
    : state.operations.hasType(subject, type);
  return path.node.operator[0] === '!' ? negate(test) : test;
}

export default definePlugin(() => ({
  name: 'type-tests',
  operations: {
    typeOf: (_, operand) => typeOf(operand),
    hasType(state, subject, type) {
      if (type === 'undefined') return state.operations.isExactly('undefined', subject);
      return php.bin('===', state.operations.typeOf(quietOperand(subject, state)), php.string(type));
    },
  },
  visitor: {
    UnaryExpression(path, state) {
      if (path.node.operator !== 'typeof') return;
      return isAbsent(path.node.argument, state)
        ? php.string('undefined')
        : state.operations.typeOf(quietOperand(path.get('argument'), state));
    },
    BinaryExpression(path, state) {
      const { operator } = path.node;
      if (operator === 'instanceof') return instanceOf(path, state);
      if (operator === 'in') return hasKey(path, state);
      return isEquality(operator) && compareType(path, state);
    },
  },
}));
