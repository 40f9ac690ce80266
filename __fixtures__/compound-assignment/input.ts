const totals = [0, 0];
let turn = 0;
const next = () => turn++ % 2;

function report(names: string[], title?: string): string {
  title ??= 'Names';
  let text = title;
  for (const name of names) {
    text += ', ' + name;
    totals[next()] += name.length;
  }
  return text;
}

console.log(report(['Ada', 'Grace', 'Alan']), totals, turn);
