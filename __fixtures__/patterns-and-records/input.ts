interface Token { kind: string; text: string }

function tokensOf(line: string): Token[] {
  const tokens: Token[] = [];
  for (const text of line.split(' ')) tokens.push({ kind: /^\d+$/.test(text) ? 'number' : 'word', text });
  return tokens;
}

for (const { kind, text } of tokensOf('take 12 eggs')) console.log(`${kind} ${text}`);
