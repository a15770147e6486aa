import { checkOneOf } from "../support/one-of";
import {
  WhittedIntegrator,
  type Integrator,
  type IntegratorOptions,
} from "../../src/paths/integrator";
import { NormalsIntegrator, OcclusionIntegrator } from "../../src/paths/ambient-occlusion";
import { INTEGRATOR_NAMES, type IntegratorName } from "./integrator-names";
import { DirectIntegrator, PathIntegrator } from "../../src/paths/path-integrator";
import { SpectralIntegrator } from "../../src/spectra/spectral-integrator";

const CLASSES = {
  whitted: WhittedIntegrator,
  normals: NormalsIntegrator,
  ao: OcclusionIntegrator,
  direct: DirectIntegrator,
  path: PathIntegrator,
  spectral: SpectralIntegrator,
};

export function integratorNamed(name: IntegratorName, options?: IntegratorOptions): Integrator {
  checkOneOf(INTEGRATOR_NAMES, name);
  return new CLASSES[name](options);
}
