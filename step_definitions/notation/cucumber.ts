// Cucumber hands the interpreter every step that no definition of the learner's matches.
import { setImmediate as letMessagesOut } from "node:timers/promises";
import {
  After,
  Before,
  DataTable,
  defineStep,
  Status,
  type ITestCaseHookParameter,
} from "@cucumber/cucumber";
import { confine, loadInterpreter, shouldSkip, withTimeLimit } from "./guard";
import { PROPERTY_TAG, Scope } from "./scope";
import { adaptSupportCode, log } from "./support-code";

const NO_TIMEOUT = { timeout: -1 }; // The guard keeps the time.

let release: (() => void) | undefined;
const failedFiles = new Set<string>();

async function beginScenario({ pickle }: ITestCaseHookParameter): Promise<"skipped" | undefined> {
  // If this scenario hangs, the results before it must already have been sent.
  await letMessagesOut();
  Scope.current = new Scope(pickle.uri);
  release = confine(log);
  const isProperty = pickle.tags.some(({ name }) => name === PROPERTY_TAG);
  return shouldSkip() || (isProperty && failedFiles.has(pickle.uri)) ? "skipped" : undefined;
}

function endScenario({ pickle, result }: ITestCaseHookParameter): void {
  if (result?.status === Status.FAILED) failedFiles.add(pickle.uri);
  release?.();
  Scope.current = undefined;
}

// Cucumber counts a step's parameters: where there is no table or doc string, it takes the second
// for a callback.
function runNotation(text: string, extra: unknown): void {
  const table = extra instanceof DataTable ? extra.raw() : undefined;
  const docString = typeof extra === "string" ? extra : undefined;
  const { runStep } = loadInterpreter();
  withTimeLimit(() => runStep({ text, table, docString }, Scope.current as Scope));
  if (typeof extra === "function") extra();
}

// This file is loaded before the learner's, so these two hooks enclose theirs.
Before(NO_TIMEOUT, beginScenario);
After(NO_TIMEOUT, endScenario);

defineStep(/^(.*)$/, NO_TIMEOUT, runNotation);

adaptSupportCode(runNotation, [beginScenario, endScenario]);
