/** Promises about the program that allow plainer PHP. If one is false, the PHP is wrong without a warning. */
export interface Assumptions {
  /** A counter or a running sum of whole numbers stays below 2⁵³. On unless `optimize` is off. */
  safeSums?: boolean;
  /** The sign of a zero that is only logged does not matter. On unless `optimize` is off. */
  unsignedLoggedZeros?: boolean;
  /** Every string is ASCII. */
  asciiStrings?: boolean;
  /** No array or string is read outside its bounds. */
  indexesInBounds?: boolean;
}

export const ASSUMPTIONS: Readonly<Record<keyof Assumptions, string>> = {
  safeSums: 'A counter or a running sum of whole numbers stays below 2 ** 53',
  unsignedLoggedZeros: 'The sign of a zero that is only logged does not matter',
  asciiStrings: 'Every string is ASCII',
  indexesInBounds: 'No array or string is read outside its bounds',
};

/** Each assumption, as it is given or by default. */
export function assumptionsOf(options: { assumptions?: Assumptions; optimize?: boolean }): Required<Assumptions> {
  const { assumptions = {}, optimize = true } = options;
  return {
    safeSums: assumptions.safeSums ?? optimize,
    unsignedLoggedZeros: assumptions.unsignedLoggedZeros ?? optimize,
    asciiStrings: assumptions.asciiStrings ?? false,
    indexesInBounds: assumptions.indexesInBounds ?? false,
  };
}
