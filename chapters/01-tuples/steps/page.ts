/** A page of text. `markAt` gives each character, by its column and its height above the last line. */
export function page(
  width: number,
  height: number,
  markAt: (column: number, up: number) => string,
): string {
  const line = (up: number): string =>
    Array.from({ length: width }, (_, column) => markAt(column, up))
      .join("")
      .trimEnd();
  return Array.from({ length: height }, (_, row) => `${line(height - 1 - row)}\n`).join("");
}
