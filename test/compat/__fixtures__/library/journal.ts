const entries: string[] = [];
export let serial = 100;

export function nextNumber(prefix = 'N'): string {
  return prefix + ++serial;
}

export function note(entry: string): void {
  entries.push(entry);
}

export function history(): string[] {
  return entries.slice();
}

note('opened');
