// Cucumber hands every step to one interpreter, so there is just one step definition.
import { Before, DataTable, defineStep, type IWorld } from "@cucumber/cucumber";
import { runGuarded, shouldSkip } from "./guard";
import { Scope } from "./scope";

type ScenarioWorld = IWorld & { scope: Scope };

const NO_TIMEOUT = { timeout: -1 }; // The guard keeps the time.

Before(function (this: ScenarioWorld, { pickle }) {
  this.scope = new Scope(pickle.uri);
  return shouldSkip() ? "skipped" : undefined;
});

// Cucumber counts a step's parameters: where there is no table or doc string, it takes the second
// for a callback.
defineStep(/^(.*)$/, NO_TIMEOUT, function (this: ScenarioWorld, text: string, extra: unknown) {
  const table = extra instanceof DataTable ? extra.raw() : undefined;
  const docString = typeof extra === "string" ? extra : undefined;
  runGuarded([{ text, table, docString }], this.scope, { onPrint: (line) => this.log(line) });
  if (typeof extra === "function") extra();
});
