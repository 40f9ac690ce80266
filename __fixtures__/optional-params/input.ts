function greet(name: string, greeting = 'Hello', mark?: string): string {
  return `${greeting}, ${name}${mark ?? '.'}`;
}

function pad(text: string, width = text.length + 2, filler = '*'): string {
  return text.padStart(width, filler);
}

console.log(greet('Ada'));
console.log(greet('Ada', 'Hi', '!'));
console.log(pad('a'));
console.log(pad('a', 4, undefined));
