/** The numbers of all the rows in one array. V8 is fastest if every such array is stored alike. */
export function decimalsOf(rows: readonly (readonly number[])[]): number[] {
  const cells = [NaN]; // An array that has once held a decimal goes on storing them that way.
  let at = 0;
  for (let row = 0; row < rows.length; row++) {
    for (let column = 0; column < rows[row].length; column++) cells[at++] = rows[row][column];
  }
  return cells;
}
