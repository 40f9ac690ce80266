// PHP has one `null` for JavaScript's `null` and `undefined`. These give and take it in every position.
export interface Profile {
  name: string;
  phone: string | null;
  email?: string;
}

export function greet(name?: string, greeting = 'Hello'): string {
  return name === undefined ? `${greeting}!` : `${greeting}, ${name}!`;
}

export function shelf(code: string | null): string {
  return code === null ? 'unshelved' : `shelf ${code}`;
}

export function either(code?: string | null): string {
  return code == null ? 'none' : code;
}

export function show(value: unknown): string {
  return value === null || value === undefined ? 'nothing' : typeof value;
}

export function same<T>(value: T): T {
  return value;
}

export function parse(text: string): unknown {
  return JSON.parse(text);
}

export function encode(profile: Profile): string {
  return JSON.stringify({ name: profile.name, phone: profile.phone });
}

export function reach(profile: Profile): string {
  if (profile.phone !== null) return `call ${profile.phone}`;
  return profile.email === undefined ? 'unreachable' : `mail ${profile.email}`;
}

export function countGaps(readings: (number | null)[]): number {
  return readings.filter((reading) => reading === null).length;
}

export function gaps(): (number | null | undefined)[] {
  return [1, null, undefined];
}

export function visitGaps(visit: (value: number | null | undefined, index: number) => void): void {
  gaps().forEach((value, index) => visit(value, index));
}

export function ask(source: () => string | null, fallback?: () => string | undefined): string {
  const answer = source();
  if (answer !== null) return answer;
  return fallback?.() === undefined ? 'no answer' : 'fallback';
}

/** A setting that is `null` was cleared, and one that is `undefined` was never set. */
export class Settings {
  last: string | null | undefined;
  private readonly values = new Map<string, string | null>();

  set(key: string, value: string | null): void {
    this.values.set(key, value);
    this.last = value;
  }

  get(key: string): string | null | undefined {
    return this.values.get(key);
  }

  isCleared(key: string): boolean {
    return this.values.has(key) && this.get(key) === null;
  }

  all(): Map<string, string | null> {
    return new Map(this.values);
  }

  toRecord(): Record<string, string | null> {
    return Object.fromEntries(this.values);
  }

  entry(key: string): { key: string; value: string | null | undefined } {
    return { key, value: this.get(key) };
  }
}
