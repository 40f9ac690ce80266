// Some facts need proofs that the points-to analysis cannot give while it runs, because they need its own results: a
// test of `this.next` holds until a call that assigns it, and which calls those are is not known yet. So it assumes
// them. After each round of solving, another domain checks each claim, and one that fails adds the values that it kept
// out. Values only grow, so this ends, and every claim that is left has been proven against the final result.
export class Assumptions<Claim> {
  private open: { claim: Claim; otherwise(): void }[] = [];

  assume(claim: Claim, otherwise: () => void): void {
    this.open.push({ claim, otherwise });
  }

  /** Withdraws the claims that are not proven, and says whether there were any. */
  check(isProven: (claim: Claim) => boolean): boolean {
    const all = this.open;
    const proven = all.map(({ claim }) => isProven(claim));
    this.open = all.filter((_, index) => proven[index]);
    all.forEach(({ otherwise }, index) => proven[index] || otherwise());
    return proven.includes(false);
  }
}
