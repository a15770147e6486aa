// A denoised pixel depends on thousands of others, which is too many to draw for each trial. So a
// small window round it is denoised by itself, and the reference's functions say what is right.
import type { Picture } from "../../chapters/common/picture";
import type { Scene } from "../../runtime/scenes/scene";
import type { Color } from "../../src/image/color";
import type { TaskContext } from "../tasks/task";
import { spread, type Sample } from "./sampler";

type Colors = typeof import("../../src/image/color");
type Denoised = typeof import("../../runtime/rendering/denoised");
type Films = typeof import("../../src/paths/film");
type Options = typeof import("../../runtime/rendering/options");
type Tiles = typeof import("../../runtime/rendering/tile");

type Load = TaskContext["load"];

const MOST_WINDOWS = 60;

/** What is drawn in each trial, and how many of the samples may stay wrong. */
export interface Trials {
  readonly picture: Picture;
  readonly samples: readonly Sample[];
  readonly tolerated: number;
}

/** Leaves any other picture as it is. Call it with the reference's functions in place. */
export function withDenoisedWindows(trials: Trials, load: Load): Trials {
  const { picture } = trials;
  if (picture.kind !== "scene") return trials;
  const { width, height } = picture;
  try {
    const { camera } = picture.build(width, height);
    if (!load<Options>("runtime/rendering/options").needsLayers(camera, {})) return trials;

    const painter = (): Painter => windowPainter(picture.build(width, height), load);
    const paint = painter();
    const { toByte } = load<Colors>("src/image/color");
    const samples = spread(trials.samples, MOST_WINDOWS).map(({ x, y }) => {
      const { red, green, blue } = paint(x, y);
      return { x, y, right: [red, green, blue].map(toByte) };
    });
    return { picture: { kind: "painting", width, height, painter }, samples, tolerated: 1 };
  } catch {
    // The fault is in something that cannot be swapped, as the usual trials will find.
    return trials;
  }
}

type Painter = (x: number, y: number) => Color;

function windowPainter({ camera, world }: Scene, load: Load): Painter {
  const { finished, panelsOf } = load<Denoised>("runtime/rendering/denoised");
  const { drawTile } = load<Tiles>("runtime/rendering/tile");
  const { developColor } = load<Films>("src/paths/film");
  const film = load<Options>("runtime/rendering/options").filmFor(camera, {});
  const panels = panelsOf(camera, {});

  return (x, y) => {
    const denoise = panels.some(
      (each) =>
        each.denoise && x >= each.left && x < each.right && y >= each.top && y < each.bottom,
    );
    // The pixel is in a corner, so that some of the others are as far from it as they can be.
    const side = denoise ? 3 : 1;
    const noisy = drawTile(
      camera,
      world,
      { left: x, top: y, right: x + side, bottom: y + side },
      {},
    );
    const whole = { left: 0, top: 0, right: side, bottom: side, denoise };
    const light = finished(noisy, [whole]).pixelAt(0, 0);
    return film ? developColor(light, film) : light;
  };
}
