import type { Integrator } from "../../src/paths/integrator";
import { INTEGRATOR_NAMES, type IntegratorName } from "../rendering/integrator-names";
import { integratorNamed } from "../rendering/integrators";
import { MAX_DEPTH } from "./limits";
import { ABOVE_ZERO, between, wholeFrom } from "./ranges";
import type { Reading } from "./reading";
import { booleanOf, choiceOf } from "./scalars";
import { choiceIn, Settings } from "./settings";
import { mappingOf, type Value } from "./value";

export const INTEGRATOR_SETTINGS = [
  "type",
  "depth",
  "reach",
  "stratified",
  "all-lights",
  "split",
  "adaptive",
  "firefly-limit",
  "glass-sampling",
] as const;

/** From a name, or a "type" with settings. `instead` overrides the name, but not the settings. */
export function integratorOf(
  value: Value,
  { warn }: Reading,
  instead?: IntegratorName,
): Integrator {
  if (value.kind === "text") {
    const name = choiceOf(value, "an integrator", INTEGRATOR_NAMES);
    return integratorNamed(instead ?? name);
  }

  const item = mappingOf(value, "an integrator", "{ type: path, depth: 8 }");
  const name = choiceIn(item, "type", "integrator", INTEGRATOR_NAMES);
  const settings = new Settings(item, "an integrator", INTEGRATOR_SETTINGS, warn);
  return integratorNamed(instead ?? name, {
    depth: settings.number("depth", wholeFrom(0, MAX_DEPTH)),
    reach: settings.number("reach", ABOVE_ZERO),
    stratified: settings.optional("stratified", booleanOf),
    allLights: settings.optional("all-lights", booleanOf),
    split: settings.optional("split", booleanOf),
    adaptive: settings.number("adaptive", ABOVE_ZERO),
    fireflyLimit: settings.number("firefly-limit", ABOVE_ZERO),
    glassSampling: settings.number("glass-sampling", between(0, 0.95)),
  });
}
