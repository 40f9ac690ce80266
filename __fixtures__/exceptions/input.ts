class Refused extends Error {}

function check(amount: number): number {
  if (amount > 100) throw new Refused(`${amount} is too much`);
  return amount;
}

function firstLength(words: string[]): number {
  return words[0].length;
}

for (const amount of [5, 500]) {
  try {
    console.log(check(amount), firstLength([]));
  } catch (error) {
    console.log(error instanceof Refused, (error as Error).message);
  }
}
