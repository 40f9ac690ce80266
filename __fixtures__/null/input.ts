interface User {
  name: string;
  manager: User | null;
}

// Only null arrives, so it is PHP's.
function managerOf(user: User): string {
  return user.manager === null ? 'nobody' : user.manager.name;
}

// Both arrive, and are treated alike.
function isMissing(text: string | null | undefined): boolean {
  return text === null || text === undefined;
}

// Both arrive, and are told apart.
function describe(setting: string | null | undefined): string {
  if (setting === undefined) return 'never set';
  return setting === null ? 'cleared' : setting;
}

const ann: User = { name: 'Ann', manager: null };
console.log(managerOf(ann), managerOf({ name: 'Bo', manager: ann }));
console.log(isMissing(null), isMissing(undefined), isMissing('text'));
console.log(describe(null), describe(undefined), describe('dark'));

export {};
