function makeCounter(step: number) {
  let count = 0;
  return { next: () => (count += step), peek: () => count, step: () => step };
}

const counter = makeCounter(2);
counter.next();
console.log(counter.peek(), counter.step());

const readers: (() => number)[] = [];
for (let i = 0; i < 3; i++) {
  const square = i * i;
  readers.push(() => i + square);
}
console.log(readers.map((read) => read()).join(' '));
