/**
 * The classes of format 1 whose members are now spread over subclasses. Each subclass extends the
 * one before it, and the last is the library's.
 */
export const SPLIT_CLASSES: Readonly<Record<string, readonly string[]>> = {
  "src/rendering/camera.ts#Camera": [
    "src/lens/lens-camera.ts#LensCamera",
    "runtime/rendering/camera.ts#Camera",
  ],
};
