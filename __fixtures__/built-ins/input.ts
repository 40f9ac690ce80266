function label(name: string, cents: number): string {
  const euros = Math.floor(Math.max(cents, 0) / 100);
  return `${name.slice(0, 9).toUpperCase().replace(/ +/g, '-')}: ${euros}`;
}

function main(): void {
  const prices = { tea: 250, 'brown sugar': 1199 };
  for (const name of Object.keys(prices)) console.log(label.call(undefined, name, 1234));
  console.log('tea, sugar'.split(/, */).length);
  console.log(JSON.stringify(['tea', 'sugar']), `${2n ** 64n + 1n}`);
}

main();
