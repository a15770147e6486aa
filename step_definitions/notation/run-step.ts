import { closest } from "fastest-levenshtein";
import { ACTIONS } from "./actions";
import { CHECKS } from "./checks";
import { NotationError } from "./errors";
import { match, Sentence } from "./form";
import { Parser } from "./parser";
import type { Scope, Step } from "./scope";
import { tokenize } from "./tokens";

export const FORMS = [...ACTIONS, ...CHECKS];

/** Carries out one step, by the first form that it fits. Throws if it fails. */
export function runStep(step: Step, scope: Scope): void {
  const tokens = tokenize(step.text);
  let furthest = 0;
  let nearMisses: string[] = [];

  for (const form of FORMS) {
    const parser = new Parser(tokens);
    const gaps = match(form.tokens, parser);
    if (gaps) return form.action(new Sentence(gaps, step, scope));

    if (parser.position > furthest) [furthest, nearMisses] = [parser.position, []];
    if (parser.position === furthest) nearMisses.push(form.template);
  }

  const stuck = tokens[furthest] ? `at "${tokens[furthest].text}"` : "at its end";
  const rest = tokens.slice(furthest).map(({ text }) => text);
  const nearest = closest(`X ${rest.join(" ")}`, nearMisses);
  const isProse =
    tokens.length > 2 && tokens.slice(0, 2).every(({ kind }) => kind === "word") && furthest < 2;
  const advice = isProse ? "\nNo step definition in step_definitions/ matches it either." : "";
  throw new NotationError(
    `This step stops making sense ${stuck}. The nearest form is: ${nearest}${advice}`,
  );
}
