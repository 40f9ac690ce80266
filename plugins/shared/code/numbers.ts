// Small questions about operators and ranges, which the plugins for numbers share.
import { Trait, php, type Expression, type Operand, type Range } from 'tusk-php/plugin';
import { orElse } from './expressions.ts';

export const isOrdering = (operator: string): operator is '<' | '<=' | '>' | '>=' => /^[<>]=?$/.test(operator);

/** PHP's `null` in it stands for JavaScript's, where the runtime would take it for `undefined`. */
export const nullAsZero = (operand: Operand): Expression =>
  operand.value.has(Trait.NULL) ? orElse(operand.code, php.number(0)) : operand.code;

/** Every number but NaN lies between the bounds. */
export const liesWithin = ({ min, max }: Range, least: number, most: number): boolean => min >= least && max <= most;
