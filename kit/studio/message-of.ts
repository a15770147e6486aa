import { isForeseen } from "../errors";
import { tell } from "../terminal";

/** A bug in the kit must not end the studio, but should leave its stack trace. */
export function messageOf(error: unknown): string {
  if (!isForeseen(error)) tell((error as Error).stack ?? String(error));
  return (error as Error).message;
}
