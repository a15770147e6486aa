// The shapes and patterns that `defineShape` and `definePattern` have added, by name.
import type { Pattern } from "../../src/patterns/pattern";
import type { Reading } from "./reading";
import type { ShapeKind } from "./shape-kinds";
import type { Mapping } from "./value";

export const ownShapes = new Map<string, ShapeKind>();
export const ownPatterns = new Map<string, (item: Mapping, reading: Reading) => Pattern>();
