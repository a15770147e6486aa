/**
 * All the rows in one array of doubles. V8 is fastest if every matrix has the same element kind.
 */
export function decimalsOf(rows: readonly (readonly number[])[]): number[] {
  const cells = [NaN]; // An array that has once held a double stays an array of doubles.
  let at = 0;
  for (let row = 0; row < rows.length; row++) {
    for (let column = 0; column < rows[row].length; column++) cells[at++] = rows[row][column];
  }
  return cells;
}
