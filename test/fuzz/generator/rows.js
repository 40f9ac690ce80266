// Ways to write the rows of the grammar. A row is a template, or a function from the program's choices to a template.
// Rows may be grouped in lists to any depth.
export const words = (text) => text.split(' ');

/** `each('+ -', (operator) => `#num ${operator} #num`)` */
export const each = (choices, make) => words(choices).map(make);

/** Rows for the places where this flag of the scope is set, such as `canAwait`. */
export const where = (flag, rows) => rows.flat(Infinity).map((template) => ({ template, flag }));

/** A loop that ends although its body can lengthen what it walks. */
export const counted = (head, variables) => `let $9 = 0; ${head} { if (++$9 > 5) break; #loop<${variables}> }`;

/** Replaces the capital words of a part: `put('log(VALUE)', { VALUE: '1' })` is `log(1)`. */
export const put = (text, values) => text.replace(/\b[A-Z]{4,}\b/g, (word) => values[word] ?? word);
