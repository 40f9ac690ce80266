// oxlint-disable-next-line triple-slash-reference -- scripts/check-packages.js writes these global declarations
/// <reference path="twig.d.ts" />
require_once('Twig/autoload.php');
interface User {
  name: string;
  tags: string[];
}
class Shouting extends Twig.Extension.AbstractExtension {
  private filters: Twig.TwigFilter[] = [];
  constructor() {
    super();
    this.filters.push(
      new Twig.TwigFilter('shout', (text: string) => `<b>${text.toUpperCase()}</b>`, { is_safe: ['html'] }),
    );
    this.filters.push(new Twig.TwigFilter('badge', (user: User) => `${user.name}(${user.tags.length})`));
  }
  getFilters() {
    return this.filters;
  }
  getFunctions() {
    return [new Twig.TwigFunction('counts', (): Record<string, number> => ({ a: 1, b: 2 }))];
  }
}
const templates: Record<string, string> = {};
templates['page'] =
  '{{ title|shout }} {% for u in users %}{{ u|badge }} {% endfor %}{% for k, v in counts() %}{{ k }}={{ v }} {% endfor %}{% for k, v in meta %}{{ k }}:{{ v }}{% endfor %}';
const twig = new Twig.Environment(new Twig.Loader.ArrayLoader(templates), { strict_variables: true });
twig.addExtension(new Shouting());
const users: User[] = [{ name: 'Ann', tags: [] }];
const tags = users[0].tags;
tags.push('x');
console.log(twig.render('page', { title: 'hi', users, meta: { x: 1 } }));
try {
  twig.render('nope');
} catch (error) {
  console.log(error instanceof Twig.Error.LoaderError, (error as Error).message);
}
