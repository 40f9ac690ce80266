const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

async function fetchName(id: number): Promise<string> {
  await sleep(id);
  if (id > 2) throw new Error(`No user ${id}`);
  return `user ${id}`;
}

async function main(): Promise<void> {
  try {
    console.log(await Promise.all([fetchName(2), fetchName(1)]));
    await fetchName(3);
  } catch (error) {
    console.log((error as Error).message);
  }
}

main();
console.log('started');
