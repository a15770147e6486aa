import { isAbsolute, relative, sep } from "node:path";
import picocolors from "picocolors";

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Whether a person is watching this stream and wants colours and bars. */
export function isLively(stream: { isTTY?: boolean }): boolean {
  return Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

export function colorsFor(stream: { isTTY?: boolean }): Colors {
  return picocolors.createColors(isLively(stream));
}

/** A result, for standard output. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** A message, for standard error. */
export function tell(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** A path as short as it can be and still lead there from the current folder. */
export function shortPath(file: string): string {
  const path = relative(process.cwd(), file);
  return isAbsolute(path) || path.startsWith(`..${sep}..${sep}..`) ? file : path || ".";
}

export function indented(text: string, spaces: number): string {
  return text.replace(/^(?=.)/gm, " ".repeat(spaces));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
