// What does each of chapter 24's methods buy? Its error against its time, on one scene.
import { ballAt } from "../chapters/common/stage";
import { sunnySky } from "../chapters/common/sunny-sky";
import {
  Camera,
  color,
  developed,
  PathIntegrator,
  PLAIN_SAMPLING,
  render,
  renderParallel,
  vector,
  type Canvas,
  type IntegratorOptions,
} from "../src";
import { STILL_LIFE_VIEW, stillLife } from "./still-life";
import { median, seconds } from "./timing";

/** Each is added to chapter 23's plain path tracer. */
const METHODS: Record<string, IntegratorOptions> = {
  none: {},
  "Sobol points": { stratified: true },
  "sky sampling": { skySampling: true },
  "by power": { byPower: true },
  "visible normals": { visibleNormals: true },
  "all lights": { allLights: true },
  split: { split: true },
  "firefly limit": { fireflyLimit: 2 },
  adaptive: { adaptive: 0.02 },
};
const DEFAULTS = { stratified: true, skySampling: true, byPower: true, visibleNormals: true };

const FIELD_OF_VIEW = 0.62;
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
  const sky = sunnySky(vector(-0.7, 0.5, 0.5), color(0.05, 0.06, 0.09), color(100, 80, 60), 0.04);
  const world = stillLife(sky);
  world.objects.push(ballAt([1.2, 0, -1.6], 0.35, { metal: true, roughness: 0.2 }));
  const cameraWith = (options: IntegratorOptions): Camera =>
    new Camera(WIDTH, HEIGHT, FIELD_OF_VIEW, {
      transform: STILL_LIFE_VIEW,
      integrator: new PathIntegrator({ ...PLAIN_SAMPLING, ...options }),
    });

  // Only unbiased methods, so that the dimming of the others counts against them.
  const fair = cameraWith({ ...DEFAULTS, allLights: true, split: true });
  const truth = await renderParallel(fair, world, { samples: SAMPLES_FOR_TRUTH });

  const ways = {
    ...METHODS,
    "the defaults": DEFAULTS,
    all: Object.assign({}, ...Object.values(METHODS)) as IntegratorOptions,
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
      `    ${names[way].padEnd(16)} error ${result.error.toFixed(2).padStart(5)}`,
      ` in ${result.time.toFixed(2)} s  gain ${gain.toFixed(2)}`,
    );
  });
}
