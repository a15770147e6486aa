import { nearest } from "../../runtime/formats/nearest";
import { ACTIONS } from "./actions";
import { CHECKS } from "./checks";
import { NotationError } from "./errors";
import { match, Sentence, type Form } from "./form";
import { Parser } from "./parser";
import type { Scope, Step } from "./scope";
import { tokenize, type Token } from "./tokens";

export const FORMS = [...ACTIONS, ...CHECKS];

/** Carries out one step, by the first form that it fits. Throws if it fails. */
export function runStep(step: Step, scope: Scope): void {
  const tokens = tokenize(step.text);
  let furthest = 0;

  for (const form of FORMS) {
    const parser = new Parser(tokens);
    const gaps = match(form.tokens, parser);
    if (gaps) return form.action(new Sentence(gaps, step, scope));
    furthest = Math.max(furthest, parser.position);
  }

  const stuck = tokens[furthest] ? `at "${tokens[furthest].text}"` : "at its end";
  const meant = tokens[furthest] && formWithWordMended(tokens, furthest);
  const advice = meant
    ? `The nearest form is: ${meant.template}`
    : "The kit's docs/notation.md lists the forms.";
  const isProse =
    tokens.length > 2 && tokens.slice(0, 2).every(({ kind }) => kind === "word") && furthest < 2;
  const also = isProse ? "\nNo step definition in step_definitions/ matches it either." : "";
  throw new NotationError(`This step stops making sense ${stuck}. ${advice}${also}`);
}

/** The form that the step would fit, if the word at `index` is a mistyping of one of that form's. */
function formWithWordMended(tokens: readonly Token[], index: number): Form | undefined {
  return FORMS.find((form) =>
    nearest(
      tokens[index].text,
      form.tokens.map(({ text }) => text),
    ).some((text) => match(form.tokens, new Parser(tokens.with(index, { kind: "word", text })))),
  );
}
