class Log {
  constructor(private readonly lines: string[]) {}

  write(line: string): void {
    this.lines.push(line);
  }
}

const lines: string[] = [];
const levels = ['info', 'error'];
const log = new Log(lines);
for (const level of levels) log.write(level);
console.log(lines.join(', '));
