import { OcclusionIntegrator } from "../../src/paths/ambient-occlusion";
import {
  WhittedIntegrator,
  type Integrator,
  type IntegratorOptions,
} from "../../src/paths/integrator";
import { DirectIntegrator, PathIntegrator } from "../../src/paths/path-integrator";
import { SpectralIntegrator } from "../../src/spectra/spectral-integrator";
import { checkOneOf } from "../support/one-of";
import { INTEGRATOR_NAMES, type IntegratorName } from "./integrator-names";
import { NormalsIntegrator } from "./normals-integrator";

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
