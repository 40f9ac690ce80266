interface Request {
  path: string;
  query?: { page: number };
}

function route({ path, query }: Request): string {
  const [, section, id = 'all'] = path.split('/');
  return `${section} ${id} ${query?.page ?? 1}`;
}

console.log(route({ path: '/users' }));
console.log(route({ path: '/users/7', query: { page: 2 } }));
console.log(Object.entries({ a: 1, b: 2 }).map(([key, value]) => key.repeat(value)));
