// A denoised pixel depends on thousands of others, which is too many to draw for each trial. So a
// small window round it is denoised by itself, and the reference's functions say what is right.
import type { Picture } from "../../chapters/common/picture";
import type { Scene } from "../../runtime/scenes/scene";
import type { Color } from "../../src/image/color";
import { coursePicture, type CourseSource } from "../tasks/load-picture";
import type { TaskContext } from "../tasks/task";
import { spread, type Sample } from "./sampler";

type Colors = typeof import("../../src/image/color");
type Denoised = typeof import("../../runtime/rendering/denoised");
type Films = typeof import("../../src/paths/film");
type Options = typeof import("../../runtime/rendering/options");
type Tiles = typeof import("../../runtime/rendering/tile");

type Load = TaskContext["load"];

const MOST_WINDOWS = 60;

/** Nothing for any other picture. `load` has the reference's functions in place. */
export function windowSamplesOf(
  source: CourseSource,
  samples: readonly Sample[],
  load: Load,
): Sample[] | undefined {
  try {
    const picture = coursePicture(source, load);
    if (picture.kind !== "scene") return undefined;
    const scene = picture.build(picture.width, picture.height);
    if (!load<Options>("runtime/rendering/options").needsLayers(scene.camera, {})) return undefined;

    const paint = windowPainter(scene, load);
    const { toByte } = load<Colors>("src/image/color");
    return spread(samples, MOST_WINDOWS).map(({ x, y }) => {
      const { red, green, blue } = paint(x, y);
      return { x, y, right: [red, green, blue].map(toByte) };
    });
  } catch {
    // The fault is in something that cannot be swapped, as the usual trials will find.
    return undefined;
  }
}

/** The picture in which each pixel is denoised from its own window. */
export function denoisedWindowsOf(picture: Picture, load: Load): Picture {
  if (picture.kind !== "scene") return picture;
  const { width, height } = picture;
  const painter = (): Painter => windowPainter(picture.build(width, height), load);
  return { kind: "painting", width, height, painter };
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
