// Log lines taken apart with regular expressions, and their payloads passed through JSON.

let seed = 99;
function nextInt(limit: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

interface Payload {
  user: string;
  ms: number;
  tags: string[];
}

const METHODS = ['GET', 'POST', 'PUT'];
const AREAS = ['users', 'orders', 'items', 'health'];
const LINE = /^(\d+\.\d+\.\d+\.\d+) "(?<method>[A-Z]+) (\S+)" (\d{3}) (\{.*\})$/;

function createLine(): string {
  const payload: Payload = { user: `u${nextInt(500)}`, ms: nextInt(900), tags: [AREAS[nextInt(4)], 'web'] };
  return `10.0.${nextInt(256)}.${nextInt(256)} "${METHODS[nextInt(3)]} /${AREAS[nextInt(4)]}/${nextInt(9999)}" ${200 + 100 * nextInt(4)} ${JSON.stringify(payload)}`;
}

function main(): void {
  const lines = Array.from({ length: 20000 }, createLine);
  const totals = new Map<string, number>();
  let bytes = 0;
  for (let round = 0; round < 5; round++) {
    for (const line of lines) {
      const match = LINE.exec(line);
      if (!match) continue;
      const payload = JSON.parse(match[5]) as Payload;
      const route = `${match.groups!.method} ${match[3].replace(/\d+/g, ':id')}`;
      totals.set(route, (totals.get(route) ?? 0) + payload.ms);
      if (/^[45]/.test(match[4])) {
        const host = match[1].replace(/\d+$/, (last) => 'x'.repeat(last.length));
        bytes += JSON.stringify({
          host,
          route,
          status: Number(match[4]),
          user: payload.user,
          tags: payload.tags,
        }).length;
      }
    }
  }
  console.log(`bytes ${bytes}`);
  console.log(JSON.stringify(Object.fromEntries(totals)));
}

main();
