import {
  EXTMeshGPUInstancing,
  KHRMaterialsEmissiveStrength,
  KHRMaterialsIOR,
  KHRMaterialsPBRSpecularGlossiness,
  KHRMaterialsSpecular,
  KHRMaterialsTransmission,
  KHRMaterialsUnlit,
  KHRMaterialsVolume,
  KHRMeshQuantization,
  KHRTextureTransform,
} from "@gltf-transform/extensions";
import type { Warn } from "../formats/warnings";
import { FormatError, quoted } from "../support/format-error";
import type { Header } from "./schema";

export const DRAWN_EXTENSIONS = [
  EXTMeshGPUInstancing,
  KHRMaterialsEmissiveStrength,
  KHRMaterialsIOR,
  KHRMaterialsPBRSpecularGlossiness,
  KHRMaterialsSpecular,
  KHRMaterialsTransmission,
  KHRMaterialsUnlit,
  KHRMaterialsVolume,
  KHRMeshQuantization,
  KHRTextureTransform,
];

export const DRAWN_NAMES: string[] = DRAWN_EXTENSIONS.map((type) => type.EXTENSION_NAME);

/** Any other extension is an error if the file requires it, and otherwise a warning. */
export function checkExtensions({ extensionsUsed, extensionsRequired }: Header, warn: Warn): void {
  const isUnknown = (name: string): boolean => !DRAWN_NAMES.includes(name);
  const missing = extensionsRequired.filter(isUnknown).slice(0, 5);
  if (missing.length > 0) {
    const names = missing.map(quoted).join(" and ");
    const reason = `the model requires the extension ${names}, which cannot be read`;
    throw new FormatError(reason, adviceOn(missing[0]));
  }
  for (const name of extensionsUsed.filter(isUnknown)) {
    warn(`the extension ${quoted(name)} is not drawn`, "The model is drawn without it.");
  }
}

function adviceOn(name: string): string {
  if (name.endsWith("_compression")) return "Export the model again without compression.";
  if (name.includes("_texture_")) return "Export the model again with PNG or JPEG textures.";
  return "Export the model again without it.";
}
