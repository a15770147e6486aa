import { checkOneOf } from "../math/one-of";
import {
  WhittedIntegrator,
  type Integrator,
  type IntegratorOptions,
} from "../rendering/integrator";
import { NormalsIntegrator, OcclusionIntegrator } from "./geometry";
import { INTEGRATOR_NAMES, type IntegratorName } from "./known";
import { DirectIntegrator, PathIntegrator } from "./path-integrator";
import { SpectralIntegrator } from "./spectral";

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
