function describe(code: string): string {
  switch (code) {
    case '1':
      return 'one';
    default:
      return 'other';
  }
}

outer: for (const word of ['skip', 'go', 'stop', 'never']) {
  switch (word) {
    case 'skip':
      continue;
    case 'stop':
      break outer;
  }
  console.log(`${word} ${describe('01')} ${describe('1')}`);
}
