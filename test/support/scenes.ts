import { parseScene } from "../../src";

export const CAMERA =
  "- { add: camera, width: 24, height: 16, field-of-view: 1, from: [0, 1, -6], to: [0, 0, 0] }\n";
export const LIGHT = "- { add: light, at: [-5, 5, -5] }\n";

/** The items, and after them a camera and a light, so that line numbers are the items' own. */
export function sceneWith(items, file = "s.yml") {
  const warnings = [];
  const scene = parseScene(`${items}\n${CAMERA}${LIGHT}`, {
    file,
    onWarning: (w) => warnings.push(w),
  });
  return { ...scene, objects: scene.world.objects, warnings };
}
