/** Overwrites as many characters as `text` has, so that no offset moves. */
export interface Edit {
  start: number;
  text: string;
}

export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = '';
  for (const { start, text } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start >= result.length) result += source.slice(result.length, start) + text;
  }
  return result + source.slice(result.length);
}

/** Spaces in place of all but the line breaks. */
export function blank(text: string): string {
  return text.replace(/[^\r\n\u2028\u2029]/g, ' ');
}
