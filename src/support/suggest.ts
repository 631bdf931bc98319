function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const [i, letter] of [...a].entries()) {
    const next = [i + 1];
    for (const [j, other] of [...b].entries()) {
      next.push(Math.min((next[j] ?? 0) + 1, (row[j + 1] ?? 0) + 1, (row[j] ?? 0) + (letter === other ? 0 : 1)));
    }
    row = next;
  }
  return row.at(-1) ?? 0;
}

/** A sentence that names the nearest valid name, with a space in front. */
export function didYouMean(name: string, valid: readonly string[]): string {
  const typed = name.toLowerCase().slice(0, 100);
  const [nearest] = valid
    .map((candidate) => ({ candidate, cost: distance(typed, candidate.toLowerCase()) }))
    .sort((a, b) => a.cost - b.cost);
  return nearest ? ` Did you mean "${nearest.candidate}"?` : "";
}
