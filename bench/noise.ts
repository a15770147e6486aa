// What does each of chapter 24's cures buy? Its error against its time, on that chapter's scene.
import { CURES, FIELD_OF_VIEW, panelWith, stillLife } from "../chapters/24-less-noise/picture";
import {
  Camera,
  developed,
  render,
  renderParallel,
  type Canvas,
  type IntegratorOptions,
} from "../src";
import { median, seconds } from "./timing";

const [WIDTH, HEIGHT] = [60, 50];
const SAMPLES = [16, 64, 256];
const SAMPLES_FOR_TRUTH = 4096;
const SEEDS = [1, 2, 3];

interface Result {
  readonly time: number;
  readonly error: number;
}

export async function benchNoise(): Promise<void> {
  console.log("Error, of 255, and time on one thread. The gain is in 1 / (error² × time)");
  const world = stillLife();
  const cameraWith = (options: IntegratorOptions): Camera =>
    new Camera(WIDTH, HEIGHT, FIELD_OF_VIEW, panelWith(options));

  // Only cures that keep the mean, so that the dimming of the others counts against them.
  const fair = cameraWith({ stratified: true, allLights: true, split: true });
  const truth = await renderParallel(fair, world, { samples: SAMPLES_FOR_TRUTH });

  const ways = {
    ...CURES,
    "all five": Object.assign({}, ...Object.values(CURES)) as IntegratorOptions,
  };
  const cameras = Object.values(ways).map(cameraWith);
  for (const camera of cameras) render(camera, world); // Lets V8 compile each way before it is timed.

  for (const samples of SAMPLES) {
    const runs = cameras.map((): Result[] => []);
    for (const seed of SEEDS) {
      for (const [way, camera] of cameras.entries()) {
        let picture = truth;
        const time = await seconds(() => (picture = render(camera, world, { samples, seed })));
        runs[way].push({ time, error: errorOf(picture, truth) });
      }
    }
    console.log(`  ${samples} samples`);
    report(Object.keys(ways), runs.map(medianOf));
  }
}

/** The root mean square, as it shows on a screen. */
function errorOf(picture: Canvas, truth: Canvas): number {
  const [got, wanted] = [picture, truth].map(developed);
  let squares = 0;
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const { red, green, blue } = got.pixelAt(x, y).minus(wanted.pixelAt(x, y));
      squares += red * red + green * green + blue * blue;
    }
  }
  return 255 * Math.sqrt(squares / (3 * WIDTH * HEIGHT));
}

function medianOf(runs: readonly Result[]): Result {
  return {
    time: median(runs.map(({ time }) => time)),
    error: median(runs.map(({ error }) => error)),
  };
}

function report(names: readonly string[], results: readonly Result[]): void {
  const costOf = ({ error, time }: Result): number => error * error * time;
  results.forEach((result, way) => {
    const gain = costOf(results[0]) / costOf(result);
    console.log(
      `    ${names[way].padEnd(14)} error ${result.error.toFixed(2).padStart(5)}`,
      ` in ${result.time.toFixed(2)} s  gain ${gain.toFixed(2)}`,
    );
  });
}
