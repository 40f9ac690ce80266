// Splits a PHPDoc comment into its text and its tags, such as `@param list<int> $ids`.
import type { Comment } from '../php/nodes.ts';
import { parseType, type TypeSyntax } from './type-syntax.ts';

/** The analyzers' own tags are the more exact, so they come first. */
const PREFIXES = ['phpstan-', 'psalm-', ''];

/** A PHPDoc comment, split into its summary and its tags. */
export class DocComment {
  private readonly summary: string;
  private readonly tags: { name: string; text: string }[];

  /** Of several doc comments before a declaration, PHP takes the last. */
  constructor(comments: Comment[] = []) {
    const comment = comments.findLast(({ value }) => /^\/\*\*\s/.test(value))?.value ?? '';
    const body = comment
      .slice(3, -2)
      .replace(/\r\n?/g, '\n')
      .replace(/^[ \t]*\*?[ \t]*/gm, '');
    const [description, ...tags] = `\n${body}`.split(/\n@(?=\w)/);
    const [summary] = description
      .replace(/\{@inheritdoc\}\.?/gi, '')
      .trim()
      .split(/\n\s*\n/);
    this.summary = summary;
    this.tags = tags.map((tag) => {
      const [name] = /^[\w-]+/.exec(tag)!;
      return { name, text: tag.slice(name.length).trim() };
    });
  }

  /** The text of each tag of this name. */
  all(tag: string): string[] {
    return PREFIXES.flatMap((prefix) => this.tags.filter(({ name }) => name === prefix + tag).map(({ text }) => text));
  }

  /** The types that such tags give. With `variable`, only from tags that name it, or that name none if `orUnnamed`. */
  types(tag: string, variable?: string, orUnnamed = false): TypeSyntax[] {
    return this.all(tag).flatMap((text) => {
      const parsed = parseType(text);
      if (!parsed) return [];
      const subject = variableAtStart(parsed.rest);
      return variable === undefined || subject === variable || (orUnnamed && !subject) ? [parsed.type] : [];
    });
  }

  /** What goes into the TypeScript comment. */
  notes(): string[] {
    // TypeScript reads a tag in the middle of a line too, and `@php` or `@const` would mislead the compiler.
    const plain = (text: string) => text.replace(/(?<=^|\s)@/g, '\\@');
    const deprecations = this.all('deprecated').map((text) => `@deprecated ${plain(text.split(/\n\s*\n/)[0])}`);
    return [plain(this.summary), ...deprecations]
      .flatMap((text) => text.split('\n'))
      .map((line) => line.trim())
      .filter(Boolean);
  }
}

export function variableAtStart(text: string): string | undefined {
  return /^&?\s*(?:\.\.\.)?\$([\w\x80-\uffff]+)/.exec(text)?.[1];
}
