/** With commas between thousands. `toLocaleString` would load tables that slow the start. */
export function grouped(count: number): string {
  return count < 1e21 ? String(count).replace(/\B(?=(\d{3})+$)/g, ',') : count.toExponential(2);
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}
