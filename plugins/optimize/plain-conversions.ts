// A string or an `int` is its own text, and a number its own number: `${count} items` → `"{$count} items"`.
import {
  Trait,
  definePlugin,
  php,
  runtimeCall,
  type Expression,
  type Operand,
  type State,
  type Value,
} from 'tusk-php/plugin';
import { bare, orElse } from '../shared/code/expressions.ts';

/** PHP prints an `int` as JavaScript does, and a `float` not. */
const printsAlike = ({ present }: Value) =>
  present.is('string', 'number') && !present.has(Trait.FLOAT | Trait.INTEGER_NAN);

function literalText(code: Expression): Expression | undefined {
  if (code.kind === 'boolean') return php.string(String(code.value));
  return code.kind === 'number' && /^\d+\.\d+$/.test(code.value) ? php.string(String(Number(code.value))) : undefined;
}

function toText({ code, value }: Operand): Expression | undefined {
  const literal = literalText(code);
  if (literal) return literal;
  if (printsAlike(value) || code.kind === 'nullkeyword')
    return value.mayBeNull || code.kind === 'nullkeyword' ? orElse(code, php.string(value.nullMeans)) : code;
  if (value.is('boolean')) return php.ternary(code, php.string('true'), php.string('false'));
  if (value.is('number')) return runtimeCall('Num', 'toString', code);
  return value.is('bigint') ? php.methodCall(code, 'toString') : undefined;
}

function toPhpString(operand: Operand): Expression | undefined {
  const text = toText(operand);
  if (!text || !operand.value.mayBe('number') || !printsAlike(operand.value)) return text;
  return text.kind === 'number' ? php.string(String(Number(text.value))) : php.cast('string', text);
}

function toNumber({ code, value }: Operand): Expression | undefined {
  if (value.is('boolean')) return php.cast('int', code);
  if (value.is('string')) return runtimeCall('Num', 'fromString', code);
  if (!value.present.is('number')) return undefined;
  if (!value.mayBeNull && bare(code) === code) return code;
  return orElse(code, value.nullMeans === 'null' ? php.number(0) : php.float(NaN));
}

function toKey({ code, value }: Operand, state: State): Expression | undefined {
  if (value.is('symbol')) return php.property(code, 'key');
  return value.mayBe('symbol') || value.mayBeObject ? undefined : state.operations.toText({ code, value });
}

export default definePlugin(() => ({
  name: 'plain-conversions',
  isOptimization: true,
  operations: {
    toText: (_, operand) => toText(operand),
    toPhpString: (_, operand) => toPhpString(operand),
    toNumber: (_, operand) => toNumber(operand),
    toKey: (state, operand) => toKey(operand, state),
  },
}));
