// A program is one text, so that it can be shrunk and saved like any other. As in TypeScript's own tests, a line such
// as `// @filename: m1.ts` starts each of several files. The entry is main.ts, which is also the name of a lone file.
export const ENTRY = 'main.ts';

const HEADING = /^\/\/ @filename: (\S+)\n/gm;

/** Each file's `name` and `text`, and the `start` of that text in `source`. */
export function filesOf(source) {
  const headings = [...source.matchAll(HEADING)];
  if (headings.length === 0) return [{ name: ENTRY, text: source, start: 0 }];
  return headings.map(({ 0: heading, 1: name, index }, at) => {
    const start = index + heading.length;
    return { name, text: source.slice(start, headings[at + 1]?.index), start };
  });
}

export function sourceOf(files) {
  if (files.length === 1) return files[0].text;
  return files.map(({ name, text }) => `// @filename: ${name}\n${text.trimEnd()}\n`).join('');
}
