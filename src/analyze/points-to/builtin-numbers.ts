// The numbers that built-ins give: those whose range is in their row, and those that follow from the arguments.
import type { NumberRange } from '../../builtins/sources.ts';
import { range } from '../ranges/range.ts';
import type { BuiltinCall, Model } from './builtin-call.ts';
import type { Flow } from './flow.ts';
import type { Cell } from './graph.ts';
import { mathCall } from './operators.ts';
import * as Trait from './traits.ts';

const CODE_UNIT = range(0, 0xffff);
const FIRST_NON_ASCII = 0x80;
const FIRST_SURROGATE = 0xd800;

export function numberWithin(flow: Flow, { min, max, isInteger, mayBeNaN }: NumberRange): Cell {
  const flags = { hasFraction: !isInteger, hasNegativeZero: !isInteger && min < 0, hasNaN: mayBeNaN };
  return flow.numbers.within(range(min, max, flags));
}

function codeUnit(call: BuiltinCall): Cell {
  const { flow, receiverNode } = call;
  const index = call.argNode(0);
  const code = flow.graph.union(flow.numbers.within(CODE_UNIT));
  const miss = () => flow.graph.add(code, Trait.INTEGER_NAN);
  if (!receiverNode || !index || index.type === 'SpreadElement') miss();
  else flow.positions.assumeWithin({ at: call.node, isStore: false, list: receiverNode, index, since: [index] }, miss);
  return code;
}

function characters({ flow, args }: BuiltinCall): Cell {
  const { graph, numbers } = flow;
  const text = graph.cell(Trait.ASCII);
  for (const cell of args) {
    numbers.claims.assume({ cell, below: FIRST_NON_ASCII }, () => graph.add(text, Trait.NON_ASCII));
    numbers.claims.assume({ cell, below: FIRST_SURROGATE }, () => graph.add(text, Trait.STRING));
  }
  return text;
}

const TEXT_MODELS: Record<string, Model> = {
  'String.charCodeAt': codeUnit,
  'String.fromCharCode': characters,
  'String.fromCodePoint': characters,
};

export function computed(call: BuiltinCall): Cell {
  const { name } = call.builtin;
  return TEXT_MODELS[name]?.(call) ?? mathCall(call.flow, call.invocation, name);
}
