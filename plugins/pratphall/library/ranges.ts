// JavaScript gives a range by its two ends, and PHP by its start and length.
import { php, type Expression } from 'tusk-php/plugin';
import { Use } from './use.ts';

export const atLeastZero = (code: Expression): Expression =>
  code.kind === 'number' || isLength(code) ? code : php.call('max', php.number(0), code);

const isLength = (code: Expression) =>
  code.kind === 'call' && code.what.kind === 'name' && /^(count|strlen)$/.test(code.what.name);

/** `slice(start, end)`, where a negative position counts from the end. */
export function slice(use: Use, subject: Expression, cut: string, measure: string): Expression {
  if (use.count === 0) return subject;
  if (use.count === 1) return php.call(cut, subject, use.given(0, 0));
  const [start, end] = [use.number(0), use.number(1)];
  if (end !== undefined && end < 0) return php.call(cut, subject, use.given(0, 0), use.whole(1));
  if (start !== undefined && start >= 0 && end !== undefined)
    return php.call(cut, subject, use.arg(0), php.number(Math.max(0, end - start)));
  if (start === 0) return php.call(cut, subject, use.arg(0), use.whole(1));
  if (start !== undefined && start > 0)
    return php.call(cut, php.call(cut, subject, php.number(0), use.whole(1)), use.arg(0));
  const [[whole, again], [from, sameFrom]] = [use.twice(subject, 'whole'), use.twice(use.given(0, 0), 'start')];
  const position = php.ternary(
    php.bin('<', from, php.number(0)),
    atLeastZero(php.bin('+', php.call(measure, again), sameFrom)),
    sameFrom,
  );
  return php.call(cut, php.call(cut, whole, php.number(0), use.whole(1)), position);
}

/** PHP's searches give false where JavaScript's give -1. */
export function orMinusOne(search: Expression, use: Use): Expression {
  const position = use.state.temporary('position');
  return php.ternary(php.bin('===', php.assign(position, search), php.boolean(false)), php.number(-1), position);
}
