import { createIndex, findInvertedIndexNode, indexAdd, indexRemove, indexVacuum } from './lib/index';
import { expandTerm, indexQuery } from './lib/query';

interface Doc { id: string; title: string; body: string }
const docs: Doc[] = [
  { id: 'a', title: 'Lorem ipsum', body: 'Lorem ipsum dolor sit amet, lorem again' },
  { id: 'b', title: 'Search engines', body: 'An inverted index makes searching fast' },
  { id: 'c', title: 'Indexing', body: 'Index the index of indexes, then search' },
  { id: 'd', title: 'Café 東京', body: 'Crème brûlée 😀 since 1984' },
  { id: 'e', title: '', body: 'dolor' },
];
const fields = [(d: Doc) => d.title, (d: Doc) => d.body];
const index = createIndex<string>(fields.length, (s) => s.split(/[\s,]+/), (s) => s.toLowerCase());

function search(query: string, boost = [1, 1]): void {
  const results = indexQuery(index, boost, 1.2, 0.75, query);
  console.log(JSON.stringify(query), results.map((r) => `${r.key}:${r.score.toFixed(5)}`).join(' '));
}
const stats = (): void => console.log(index.docs.size, index.removed, Array.from(index.fSum).join(), Array.from(index.fAvg).join());

search('empty index');
for (const doc of docs) indexAdd(index, fields, doc.id, doc);
stats();
for (const query of ['lorem', 'dolor', 'index', 'sea ind', 'CAFÉ', '東', '😀', '19', 'missing', '', '  ']) search(query);
search('search', [5, 1]);
search('search', [0, 1]);
for (const prefix of ['in', 's', 'cr', 'zz']) console.log(prefix, JSON.stringify(expandTerm(index, prefix)));
console.log(findInvertedIndexNode(index.root, 'dolor')?.d?.map((p) => `${p.details.key}=${p.tf.join('/')}`).join(' '));
indexRemove(index, 'c');
indexRemove(index, 'unknown');
stats();
search('index');
indexVacuum(index);
stats();
console.log(JSON.stringify(expandTerm(index, 'in')), findInvertedIndexNode(index.root, 'indexes') === undefined);
try {
  indexAdd(index, [(d: Doc): string => { throw new TypeError(`cannot read ${d.id}`); }], 'x', docs[0]);
} catch (e) {
  console.log((e as Error).name, (e as Error).message, index.docs.has('x'));
}
