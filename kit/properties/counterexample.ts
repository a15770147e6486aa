// The scenario in the message of a property that has failed.
import type { Step } from "../../step_definitions/notation/scope";

const HEADING = "Not for these. To work on them, paste this into a feature file of your own:";

export function counterexampleText(law: string, steps: readonly [string, string][]): string {
  const lines = steps.map(
    ([keyword, text], at) => `    ${keyword === steps[at - 1]?.[0] ? "And" : keyword} ${text}`,
  );
  return [HEADING, "", `  Scenario: ${law}`, ...lines].join("\n");
}

/** The steps of the scenario in an error's message, if it has one. The last is the one that fails. */
export function counterexampleIn(message: string): Step[] | undefined {
  const scenario = message.split(`${HEADING}\n\n`).at(1)?.split("\n\n")[0];
  return scenario
    ?.split("\n")
    .slice(1)
    .map((line) => ({ text: line.replace(/^\s*\w+ /, "") }));
}
