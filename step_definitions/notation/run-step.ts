import { nearest } from "../../runtime/formats/nearest";
import { BLACK, WHITE } from "../../src/image/color";
import { ACTIONS } from "./actions";
import { CHECKS } from "./checks";
import { NotationError } from "./errors";
import { match, Sentence, type Form } from "./form";
import { Parser, type Expression } from "./parser";
import type { Scope, Step } from "./scope";
import { tokenize, type Token } from "./tokens";

export const FORMS = [...ACTIONS, ...CHECKS];

// Code that writes to these now fails at its own line, and not in some later scenario.
for (const shared of [BLACK, WHITE]) Object.freeze(shared);

/** A step as the index of its form, and the expressions in that form's gaps. */
export interface Parsed {
  readonly form: number;
  readonly gaps: readonly Expression[];
}

/** Carries out one step. Throws if it fails. */
export function runStep(step: Step, scope: Scope): void {
  runParsed(parseStep(step.text), scope, step);
}

export function runParsed({ form, gaps }: Parsed, scope: Scope, step: Step = { text: "" }): void {
  FORMS[form].action(new Sentence(gaps, step, scope));
}

/** Reads a step by the first form that it fits. */
export function parseStep(text: string, Reader = Parser): Parsed {
  const tokens = tokenize(text);
  let furthest = 0;

  for (const [form, { tokens: template }] of FORMS.entries()) {
    const parser = new Reader(tokens);
    const gaps = match(template, parser);
    if (gaps) return { form, gaps };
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
