// Questions about operands and keys that several plain forms depend on.
import { Trait, php, type Operand, type Php, type Value } from 'tusk-php/plugin';

/** Whether PHP finds the value true exactly when JavaScript does. They differ on "0", NaN, the empty array and 0n. */
export function hasPhpTruth({ value }: Operand): boolean {
  return (
    !value.mayBe('string', 'bigint') &&
    !value.has(Trait.NON_FINITE | Trait.INTEGER_NAN) &&
    (!value.mayBe('array') || value.arrayForm === 'shared')
  );
}

/** PHP counts a negative offset from the end. */
export const isOffset = ({ value }: Operand): boolean => value.isInteger && !value.has(Trait.NEGATIVE);

/** Objects with named keys only. PHP's `...` renumbers keys that are integers. */
export function isRecord(value: Value): boolean {
  const isPlain = value.sites.every(
    (site) =>
      site.kind === 'object' &&
      !site.accessors &&
      site.anyKey.isEmpty &&
      ![...site.fields.keys()].some((key) => /^-?\d|^@@/.test(key)),
  );
  return isPlain && value.present.is('object') && !value.has(Trait.UNKNOWN_OBJECT);
}

/** The PHP name of the property that `writtenKey` calls `key`. */
export function keyLiteral(key: string): Php.StringLiteral {
  return key.startsWith('@@') ? php.bytes(Buffer.from(`\xff${key.slice(2)}`, 'latin1')) : php.string(key);
}
