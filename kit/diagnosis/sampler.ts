import type { Picture } from "../../chapters/common/picture";
import { edgesAround, forEachPixelIn } from "../../runtime/parallel/parts";
import type { Pixel } from "../../runtime/parallel/render-error";
import type { Scene } from "../../runtime/scenes/scene";
import type { Canvas } from "../../src/image/canvas";
import type { Color } from "../../src/image/color";
import { CHANNEL_TOLERANCE } from "../pictures/difference";
import type { TaskContext } from "../tasks/task";

type Canvases = typeof import("../../src/image/canvas");
type Colors = typeof import("../../src/image/color");
type Films = typeof import("../../src/paths/film");
type Options = typeof import("../../runtime/rendering/options");
type Pixels = typeof import("../../runtime/rendering/pixel");
type Tiles = typeof import("../../runtime/rendering/tile");

const CHANNELS = ["red", "green", "blue"] as const;

/** A pixel and its three bytes in the reference picture, or in a text picture a line and its text. */
export interface Sample extends Pixel {
  readonly right: readonly number[] | string;
}

/** Draws the samples afresh, with whichever functions are in place, and gives those that are wrong. */
export function wrongSamples(
  picture: Picture,
  samples: readonly Sample[],
  { load }: TaskContext,
  isOnTrial: (name: string) => boolean = () => true,
): Sample[] {
  if (picture.kind === "text") {
    const lines = picture.write().split("\n");
    return samples.filter(({ y, right }) => lines[y] !== right);
  }

  const canvas = new (load<Canvases>("src/image/canvas").Canvas)(picture.width, picture.height);
  const colors = load<Colors>("src/image/color");
  const filler = colors.color(1, 0, 1);
  const fillsAll = ["Canvas.writePixel", "Canvas.pixelAt"].some(isOnTrial);
  if (picture.kind === "drawing") {
    picture.draw(canvas);
  } else if (picture.kind === "painting") {
    paintSamples(canvas, samples, picture.painter(picture.width, picture.height), filler, fillsAll);
  } else {
    const { camera, world } = picture.build(picture.width, picture.height);
    if (isOnTrial("render") && !rendersFaithfully({ camera, world }, samples[0], load))
      return [...samples];
    const { pixelColor } = load<Pixels>("runtime/rendering/pixel");
    const { developPixel } = load<Films>("src/paths/film");
    const film = load<Options>("runtime/rendering/options").filmFor(camera, {});
    const paint = (x: number, y: number): Color => {
      const light = pixelColor(camera, world, x, y, {});
      return film ? developPixel(light, film) : light;
    };
    paintSamples(canvas, samples, paint, filler, fillsAll);
  }

  return samples.filter(({ x, y, right }) => {
    const { red, green, blue } = canvas.pixelAt(x, y);
    // As in a picture file, a byte that is out of range wraps round.
    const bytes = Uint8Array.of(colors.toByte(red), colors.toByte(green), colors.toByte(blue));
    return bytes.some((byte, i) => Math.abs(byte - Number(right[i])) > 255 * CHANNEL_TOLERANCE);
  });
}

/**
 * Samples are drawn one by one, which leaves out the learner's `render`. So that is tried on the
 * tile of one sample: it must put each pixel's colour in its place.
 */
function rendersFaithfully(
  { camera, world }: Scene,
  sample: Pixel | undefined,
  load: TaskContext["load"],
): boolean {
  const { isOneRayAPixel, pixelColor } = load<Pixels>("runtime/rendering/pixel");
  if (!sample || !isOneRayAPixel(camera, {})) return true;

  const edges = edgesAround(sample, { width: camera.hsize, height: camera.vsize });
  const pixels: (Pixel & { color: Color })[] = [];
  try {
    forEachPixelIn(edges, (x, y) =>
      pixels.push({ x, y, color: pixelColor(camera, world, x, y, {}) }),
    );
  } catch (error) {
    if ((error as Error).name === "RunawayError") throw error;
    return true; // The fault is below `render`, and the samples will show it.
  }
  const tile = load<Tiles>("runtime/rendering/tile").drawTile(camera, world, edges, {});
  return pixels.every(({ x, y, color }) => {
    const drawn = tile.pixelAt(x - edges.left, y - edges.top);
    return CHANNELS.every(
      (channel) => !(Math.abs(drawn[channel] - color[channel]) > CHANNEL_TOLERANCE),
    );
  });
}

/** With `fillsAll` the other pixels are filled too, in case the canvas lets one overwrite another. */
function paintSamples(
  canvas: Canvas,
  samples: readonly Sample[],
  paint: (x: number, y: number) => Color,
  filler: Color,
  fillsAll: boolean,
): void {
  const colors = new Map<number, Color>();
  for (const { x, y } of samples) {
    try {
      colors.set(y * canvas.width + x, paint(x, y));
    } catch (error) {
      // One pixel that throws is one wrong pixel. An endless loop is too slow to meet again.
      if ((error as Error).name === "RunawayError") throw error;
    }
  }
  const { width, height } = canvas;
  const write = (x: number, y: number): void =>
    canvas.writePixel(x, y, colors.get(y * width + x) ?? filler);
  if (fillsAll) forEachPixelIn({ left: 0, top: 0, right: width, bottom: height }, write);
  else for (const { x, y } of samples) write(x, y);
}

/** At most `count` of the items, from all over the list. */
export function spread<T>(items: readonly T[], count: number): T[] {
  if (items.length <= count) return [...items];
  // Steps of the golden ratio never fall into line with the rows of a picture.
  const places = Array.from({ length: count }, (_, i) =>
    Math.floor(((i * 0.6180339887) % 1) * items.length),
  );
  return [...new Set(places)].sort((a, b) => a - b).map((place) => items[place]);
}
