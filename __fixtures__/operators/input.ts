interface User { name: string; age: number; nickname?: string }

export function describe(user: User | undefined, isShort: boolean): string {
  if (!user) return 'nobody';
  const name = user.nickname || user.name;
  if (isShort && name) return name;
  const isAdult = user.age >= 18 && user.name !== 'Peter Pan';
  return `${name}: ${user.age === 0.5 ? 'a baby' : isAdult}`;
}

function checksum(words: string[]): number {
  let sum = 0;
  for (const word of words) sum = (sum + word.length >> 1) & 255;
  return sum;
}

console.log(describe(undefined, true), describe({ name: 'Ada', age: 36, nickname: '' }, true));
console.log(describe({ name: '0', age: 0.5 }, false), describe({ name: 'Alan', age: 41 }, false));
console.log(checksum(['exact', 'first']));
