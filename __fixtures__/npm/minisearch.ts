import MiniSearch, { type SearchResult } from './lib/MiniSearch';
import SearchableMap from './lib/SearchableMap/SearchableMap';

function attempt(label: string, run: () => unknown): void {
  try {
    console.log(label, JSON.stringify(run()));
  } catch (e) {
    console.log(label, 'threw', (e as Error).name, (e as Error).message);
  }
}
const show = (label: string, results: SearchResult[]): void =>
  console.log(label, results.map((r) => `${r.id}:${r.score.toFixed(4)}:${r.terms.join('+')}`).join(' '));

interface Book { id: number; title: string; text: string; category: string }
const books: Book[] = [
  { id: 1, title: 'Moby Dick', text: 'Call me Ishmael. Some years ago, the sea...', category: 'fiction' },
  { id: 2, title: 'Zen and the Art of Motorcycle Maintenance', text: 'I can see by my watch, without taking my hand', category: 'fiction' },
  { id: 3, title: 'Neuromancer', text: 'The sky above the port was the color of television', category: 'fiction' },
  { id: 4, title: 'Zen and the Art of Archery', text: 'At first sight it must seem — zen, zen!', category: 'essay' },
  { id: 5, title: 'Éloge du café', text: 'Un café à 東京 en 1984, près de la mer', category: 'essay' },
];
const options = { fields: ['title', 'text'], storeFields: ['title', 'category'], processTerm: (t: string) => (/^(the|and|of)$/i.test(t) ? null : t.toLowerCase()) };
const index = new MiniSearch<Book>(options);
index.addAll(books);
console.log(index.documentCount, index.termCount, index.has(3), JSON.stringify(index.getStoredFields(5)));
for (const q of ['zen art motorcycle', 'CAFÉ 東京', '1984', 'the', '']) show(`[${q}]`, index.search(q));
show('prefix', index.search('mo se', { prefix: true }));
show('fuzzy', index.search('ismael neuromanser cafe', { fuzzy: 0.25 }));
show('boost', index.search('zen', { boost: { title: 3 }, filter: (r) => r.category === 'essay' }));
show('tree', index.search({ combineWith: 'AND_NOT', queries: ['zen', { combineWith: 'AND', queries: ['art', 'archery'] }] }));
show('all', index.search(MiniSearch.wildcard));
console.log(JSON.stringify(index.search('zen sight')[0].match), index.autoSuggest('zen ar').map((s) => s.suggestion).join(' | '));
const saved = JSON.stringify(index);
show(`loaded ${saved.length}`, MiniSearch.loadJSON<Book>(saved, options).search('sky port'));
index.remove(books[0]);
index.discard(2);
index.replace({ ...books[2], text: 'A zen console cowboy' });
show(`edited ${index.documentCount} ${index.dirtCount}`, index.search('zen sky ishmael'));
attempt('duplicate', () => index.add(books[3]));
attempt('missing', () => index.discard(99));
attempt('no id', () => index.add({ title: 'x' } as Book));
attempt('no fields', () => new MiniSearch({} as { fields: string[] }));
const words = SearchableMap.from<number>([['summer', 1], ['sum', 2], ['sun', 3], ['süd', 4]]);
console.log(words.size, JSON.stringify([...words.atPrefix('sum')]), JSON.stringify([...words.fuzzyGet('sud', 1)]));
