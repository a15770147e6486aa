// Runs drawn lines on one tracer, and notes what came of each.
import type { Data } from "../../step_definitions/notation/data";
import type { Round } from "./arbitraries";
import type { Load } from "./enable";
import { variableOf, type Line } from "./lines";

type Steps = typeof import("../../step_definitions/notation/run-step");
type Datas = typeof import("../../step_definitions/notation/data");
type Evaluator = typeof import("../../step_definitions/notation/evaluate");
type Scopes = typeof import("../../step_definitions/notation/scope");

export interface Run {
  /** The lines that were run, as far as any failure. */
  readonly lines: readonly Line[];
  /** For each line, the value that it assigned or that is to agree. */
  readonly values: readonly Data[];
  /** For each line that assigned a value, what has become of that value by the end. */
  readonly valuesAtEnd: readonly Data[];
  /** What the last line threw, if it did. */
  readonly failure?: { readonly error: unknown };
  /** How many rounds came as far as their last line. */
  readonly wholeRounds: number;
}

/** An interpreter, with the tracer that it was loaded with. */
export class Tracer {
  private readonly steps: Steps;
  private readonly dataOf: Datas["dataOf"];
  private readonly evaluate: Evaluator["evaluate"];
  private readonly Scope: Scopes["Scope"];

  constructor(
    load: Load,
    private readonly featureFile: string,
  ) {
    this.steps = load<Steps>("step_definitions/notation/run-step");
    this.dataOf = load<Datas>("step_definitions/notation/data").dataOf;
    this.evaluate = load<Evaluator>("step_definitions/notation/evaluate").evaluate;
    this.Scope = load<Scopes>("step_definitions/notation/scope").Scope;
  }

  /** Runs all the lines. An assumption among them must hold. */
  run(lines: readonly Line[]): Run {
    return this.runRounds([lines], false);
  }

  /**
   * Finds which lines are to be run: a round ends before an assumption that does not hold, and
   * leaves out an input that it reuses. To save time, it notes only the values that are to agree.
   */
  firstRun(rounds: readonly Round[]): Run {
    return this.runRounds(rounds, true);
  }

  private runRounds(rounds: readonly Round[], isFirst: boolean): Run {
    const scope = new this.Scope(this.featureFile);
    const [lines, objects, values]: [Line[], unknown[], Data[]] = [[], [], []];
    let wholeRounds = 0;

    const runLine = (line: Line): boolean => {
      const name = variableOf(line);
      try {
        if (line.kind !== "agreement") this.steps.runParsed(line, scope);
      } catch (error) {
        const isUntrue = (error as Error | undefined)?.name === "AssertionError";
        if (isFirst && isUntrue && line.kind === "assumption") return false;
        throw error;
      }
      const object = isFirst || !name ? undefined : scope.variables.get(name);
      const value = line.kind === "agreement" ? this.evaluate(line.gaps[0], scope) : object;
      values.push(this.dataOf(value));
      objects.push(object);
      return true;
    };

    try {
      for (const round of rounds.filter(({ length }) => length > 0)) {
        const isWhole = round.every((line) => {
          if (isFirst && line.isReused && scope.variables.has(variableOf(line) ?? "")) return true;
          lines.push(line);
          const goesOn = runLine(line);
          if (!goesOn) lines.pop();
          return goesOn;
        });
        if (isWhole) wholeRounds++;
      }
      return { lines, values, valuesAtEnd: objects.map((each) => this.dataOf(each)), wholeRounds };
    } catch (error) {
      return { lines, values, valuesAtEnd: [], failure: { error }, wholeRounds };
    }
  }
}
