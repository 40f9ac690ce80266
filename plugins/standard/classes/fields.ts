// Fields: their declarations, and the assignments that give them their first values.
// `items = new Map()` → `public Map $items;`, and `$this->items = new Map();` in the constructor.
import {
  child,
  children,
  isField,
  php,
  runtimeCall,
  type ClassMember,
  type Expression,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { classValue } from '../../shared/code/calls.ts';

/** `value` is its initializer. */
export function declareField(member: ClassMember, value: Path | undefined, state: State): Php.Member[] {
  const field = state.plan.classes.fieldOf(member);
  const { name, visibility } = field;
  if (field.declaration === 'none') return [];
  const first = field.hasDefault ? state.operations.constant(value!) : undefined;
  if (field.declaration === 'constant') return [php.classConstantDeclaration(name, first!, { visibility })];
  const property = php.propertyDeclaration(name, {
    type: field.hint,
    readonly: field.isReadonly,
    visibility,
    isStatic: member.isStatic,
    value: first ?? (field.startsAsNull ? php.nullValue() : undefined),
  });
  return [php.withComments(property, field.doc ? [php.docComment(`@var ${field.doc}`)] : [])];
}

function firstValueOf(path: Path, state: State): Expression {
  if (!isField(path.node)) return state.operations.closure(path);
  return path.node.value ? state.lower(child(path, 'value')) : php.nullValue();
}

/** For a field, or for a method whose name is computed. */
function assignMember(path: Path, state: State): Statement {
  const { classes, statics, memberNames } = state.plan;
  const member = classes.memberAt(path.node);
  const key = () => state.operations.keyOf(path);
  const assign = (target: Expression) => php.statement(php.assign(target, firstValueOf(path, state)));
  if (!(path.node as t.ClassProperty).static) {
    const name = member && !member.key.startsWith('@@') ? memberNames.ofField(member) : key();
    return assign(php.property(php.variable('this'), name));
  }
  if (member && !statics.isKeptByRuntime(member))
    return assign(php.staticProperty('self', memberNames.ofField(member)));
  return php.statement(runtimeCall('Dynamic', 'put', classValue('self'), key(), firstValueOf(path, state)));
}

/** What runs for the members in a class body when an object is made, or, for the static ones, when the class is. */
export function initializersOf(body: Path, isStatic: boolean, state: State): Statement[] {
  return children(body, 'body').flatMap((member) => {
    const { node } = member;
    if (node.type === 'StaticBlock') return isStatic ? state.operations.block(member) : [];
    const isWanted = !!(node as t.ClassProperty).static === isStatic && state.plan.classes.isAssigned(node);
    return isWanted ? [assignMember(member, state)] : [];
  });
}
