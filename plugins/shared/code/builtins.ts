// What the forms of built-ins are written with. A plugin lists its forms by name, and each may pass the turn on:
//
//   operations: { builtin: plainByName({ 'Array.toReversed': (use) => php.call('array_reverse', listOf(use.receiver)) }) }
import {
  Trait,
  isActive,
  isFunctionLiteral,
  isMember,
  parametersOf,
  someNode,
  unwrap,
  type BuiltinUse,
  type Expression,
  type Node,
  type Site,
  type State,
  type Statement,
  type Value,
} from 'tusk-php/plugin';

/** Gives the PHP for a use of a built-in, or nothing. */
export type Form = (use: BuiltinUse, state: State) => Expression | Statement[] | undefined | false;
export type Forms = Record<string, Form>;

const operandsIn = (use: BuiltinUse) => [...(use.object ? [use.object] : []), ...use.paths].map(({ node }) => node);

/** An argument changes a shared list that comes before it, so the items of that must not be taken out early. */
export function isDisturbed(use: BuiltinUse, { facts, plan }: State): boolean {
  if (use.builtin.changes && use.builtin.receiver === 'Array') return false;
  const lists: Site[] = [];
  return operandsIn(use).some((operand) => {
    if (lists.length > 0 && acts(operand, facts) && lists.some((site) => facts.effects.mayChange(operand, site)))
      return true;
    const { sites } = facts.valueOf(operand);
    lists.push(...sites.filter((site) => site.kind === 'array' && !plan.arrays.startsAsList(site)));
    return false;
  });
}

/** An offer of the operation `builtin`. */
export const byName =
  (forms: Forms) =>
  (state: State, use: BuiltinUse): ReturnType<Form> =>
    Object.hasOwn(forms, use.builtin.name) && forms[use.builtin.name](use, state);

/** The same, for forms that hand PHP lists to PHP's own functions. */
export const plainByName =
  (forms: Forms) =>
  (state: State, use: BuiltinUse): ReturnType<Form> =>
    Object.hasOwn(forms, use.builtin.name) && !isDisturbed(use, state) && forms[use.builtin.name](use, state);

/** Whether evaluating it assigns or runs code, also code that the source does not call, such as a `toString`. */
function acts(code: Node, { effects }: State['facts']): boolean {
  return isActive(code) || (!isFunctionLiteral(unwrap(code)) && effects.runsCode(code));
}

/** Whether the operands can be evaluated in any order. */
export function canReorder(use: BuiltinUse, { facts }: State): boolean {
  const operands = operandsIn(use).filter((node) => !isFunctionLiteral(unwrap(node)));
  const [active, ...more] = operands.filter((node) => acts(node, facts));
  const isAssigned = (node: Node) =>
    (node.type === 'Identifier' || isMember(node)) && facts.effects.mayAssign(active, node);
  return !active || (more.length === 0 && !operands.some((other) => other !== active && someNode(other, isAssigned)));
}

/** For a PHP function that takes the receiver after the arguments, and so evaluates it after them. */
export const swapping =
  (form: Form): Form =>
  (use, state) =>
    canReorder(use, state) && form(use, state);

export const everyArgument = (use: BuiltinUse, test: (value: Value, index: number) => boolean): boolean =>
  !Number.isNaN(use.count) && use.paths.every((_, index) => test(use.value(index), index));

/** How many arguments a callback looks at. */
export function arityOf(use: BuiltinUse, index: number, { facts }: State): number {
  const builtin = facts.builtinOf(use.node(index));
  if (builtin)
    return builtin.params.some((parameter) => parameter.startsWith('...')) ? Infinity : builtin.params.length;
  const value = use.value(index);
  if (value.sites.length === 0 || value.has(Trait.UNKNOWN_FUNCTION) || !value.is('function')) return Infinity;
  const arity = ({ kind, node }: Site) => {
    const isOpen = kind !== 'function' || facts.scopes.routines.get(node)!.arguments;
    return isOpen || parametersOf(node).at(-1)?.type === 'RestElement' ? Infinity : parametersOf(node).length;
  };
  return Math.max(...value.sites.map(arity));
}

/** What a callback returns. */
export function returnedBy(use: BuiltinUse, index: number, { facts }: State): Value {
  return facts.builtinOf(use.node(index))?.result.kind === 'boolean'
    ? facts.valueWith(Trait.BOOLEAN)
    : facts.resultsOf(use.value(index));
}
