import { inProject, outputOf, SILENT, tusk, write } from '../cli/project.ts';
import { FILES, onNode, parsed, queries } from './validation-requests.ts';

test('the page answers as Node does', () =>
  inProject(FILES, async () => {
    expect(await tusk('')).toEqual(SILENT);
    write(
      'requests.php',
      `<?php ob_start();
      $_SERVER = ['REQUEST_METHOD' => 'POST', 'HTTP_ACCEPT' => 'application/json'];
      foreach (${JSON.stringify(queries)} as $query) { parse_str($query, $_POST); require 'public/index.php'; }`,
    );
    const expected = onNode();
    expect(expected.filter((answer) => Object.keys(answer).length === 0)).toHaveLength(7);
    expect(parsed(outputOf('requests.php'))).toEqual(expected);
  }));
