function label(name: string, count: number, ratio: number, isNew: boolean, note?: string): string {
  let text = name + ': ' + count;
  text += ` (${ratio}, new: ${isNew})`;
  return note ? `${text} "${note}" costs $5` : text + (count + 1);
}

console.log(label('pens', 3, 0.1 + 0.2, true));
console.log(label('ink', 1, 1e21, false, 'blue'));
