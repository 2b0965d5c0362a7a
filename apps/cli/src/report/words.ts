/** Thousands separated by commas. `toLocaleString` would spend tens of milliseconds loading its tables. */
export function grouped(count: number): string {
  return Number.isSafeInteger(count) ? String(count).replace(/\B(?=(\d{3})+$)/g, ',') : count.toPrecision(6);
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function sentence(text: string): string {
  return capitalized(text).replace(/\.?$/, '.');
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** Each stretch of neighbours that belong together, as its first item and its length. */
export function runs<Item>(
  items: Iterable<Item>,
  together: (previous: Item, next: Item) => boolean,
): { first: Item; length: number }[] {
  const found: { first: Item; last: Item; length: number }[] = [];
  for (const item of items) {
    const current = found.at(-1);
    if (current && together(current.last, item)) {
      current.last = item;
      current.length++;
    } else found.push({ first: item, last: item, length: 1 });
  }
  return found;
}

/** Ascending numbers as Slurm writes them: `1,4-7`. */
export function ranges(numbers: readonly number[]): string {
  return runs(numbers, (previous, next) => next === previous + 1)
    .map(({ first, length }) => (length === 1 ? `${first}` : `${first}-${first + length - 1}`))
    .join(',');
}

/** Rows with aligned columns, the first to the right. Columns that are empty throughout are left out. */
export function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, k) => rows.reduce((most, row) => Math.max(most, row[k].length), 0));
  return rows.map((row) =>
    row
      .map((cell, k) => (k === 0 ? cell.padStart(widths[k]) : cell.padEnd(widths[k])))
      .filter((cell) => cell !== '')
      .join('  ')
      .trimEnd(),
  );
}
