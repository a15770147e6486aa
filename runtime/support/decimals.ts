// A slice of this is an array of doubles whatever is put in it, with no spare room.
const DOUBLES = [NaN];
while (DOUBLES.length < 16) DOUBLES.push(NaN);

/**
 * All the rows in one array of doubles. V8 is fastest if every matrix has the same element kind.
 */
export function decimalsOf(rows: readonly (readonly number[])[]): number[] {
  const cells = DOUBLES.slice(0, rows.length * rows[0].length);
  let at = 0;
  for (let row = 0; row < rows.length; row++) {
    for (let column = 0; column < rows[row].length; column++) cells[at++] = rows[row][column];
  }
  return cells;
}
