import { toMatrix, toSquareMatrix, widthOf, type IntegerMatrix, type Matrix } from './matrix.ts';

/** Bareiss's elimination, in place. Every entry on the way is a minor, so each division is exact. */
function eliminate(rows: Matrix): { rank: number; lastMinor: bigint } {
  const width = widthOf(rows);
  let [done, previous, sign] = [0, 1n, 1n];
  for (let column = 0; column < width && done < rows.length; column++) {
    let found = done;
    while (found < rows.length && rows[found][column] === 0n) found++;
    if (found === rows.length) continue;
    if (found !== done) [rows[found], rows[done], sign] = [rows[done], rows[found], -sign];
    const pivotRow = rows[done++];
    const pivot = pivotRow[column];
    for (const row of rows.slice(done)) {
      for (let j = column + 1; j < width; j++) {
        row[j] = (pivot * row[j] - row[column] * pivotRow[j]) / previous;
      }
    }
    previous = pivot;
  }
  return { rank: done, lastMinor: sign * previous };
}

/** The determinant of a square matrix. That of the empty matrix is 1. */
export function determinant(matrix: IntegerMatrix): bigint {
  const rows = toSquareMatrix(matrix);
  const echelon = eliminate(rows);
  return echelon.rank === rows.length ? echelon.lastMinor : 0n;
}

/** The rank over the rationals. */
export function rank(matrix: IntegerMatrix): number {
  return eliminate(toMatrix(matrix)).rank;
}
