export function diskUsage(folder: string): string | null {
  return shell_exec(`du -sh ${folder}`);
}
