// Draws a scene from wherever it is told to, until it is stopped.
import type { IntegratorName } from "../../runtime/rendering/integrator-names";
import type { ToneMap } from "../../runtime/support/tone-maps";
import { allowSwapping } from "../diagnosis/slots";
import { backdropOf, type Backdrop } from "../flight/backdrop";
import { Flight } from "../flight/flight";
import { launchOf } from "../flight/launch";
import type { FlightEvent, FlightOrder } from "../flight/messages";
import { allowRebuilding } from "../user-code/rebuild";
import type { Compiled } from "../user-code/user-modules";
import { creditFor } from "./credit";
import { cutTiles } from "./cut-tiles";
import { NEEDS_A_CAMERA } from "./draw";
import { loadPicture, type Source } from "./load-picture";
import { sceneJobOf } from "./scene-job";
import type { Task } from "./task";

type Tiles = typeof import("../../runtime/parallel/tiles");
type Tuning = typeof import("../../runtime/parallel/tuning");

// In seconds. A large model takes longer to arrange than to read, and a tile has many samples.
const LEAST_PATIENCE = 10;
const [PER_SECOND_OF_READING, PER_SAMPLE] = [10, 0.1];

interface FlyInput {
  readonly source: Source;
  /** Default: the scene's own. */
  readonly integrator?: IntegratorName;
  readonly denoise?: boolean;
  readonly toneMap?: ToneMap;
  readonly isCredited: boolean;
  readonly bruteForce?: boolean;
  readonly backdrop?: Backdrop;
}

export const task: Task<FlyInput, { refusal?: string }, FlightEvent> = {
  file: __filename,
  async run(input, context) {
    const { load, emit } = context;
    if (input.backdrop) allowSwapping(context.code);
    load<Tuning>("runtime/parallel/tuning").tuneEngine();
    const onWarning = (warning: string): void => emit({ warning });
    const start = performance.now();
    const compiled: Compiled = new Map();
    const loaded = await loadPicture(input.source, context, { ...input, onWarning, compiled });
    if (loaded.kind === "canvas") {
      emit({ finished: cutTiles(load, loaded.canvas) });
      return {};
    }
    const picture = input.backdrop ? backdropOf(loaded, input.backdrop, context) : loaded;
    if (picture?.kind !== "scene") return { refusal: NEEDS_A_CAMERA };

    const forFlight = { ...input, isForFlight: true };
    const scene = sceneJobOf(picture, forFlight, load);
    allowRebuilding(scene, forFlight, compiled, context);

    const credit = input.isCredited && creditFor(scene, context);
    if (credit) emit({ credit });

    const reading = (performance.now() - start) / 1000;
    const extra = PER_SECOND_OF_READING * reading + PER_SAMPLE * scene.camera.samples;
    emit({ patience: LEAST_PATIENCE + Math.round(extra) });

    // The first ray has the BVHs built, which the workers can then share.
    load<Tiles>("runtime/parallel/tiles").prepareJob(scene);
    const launch = launchOf(scene, load);
    const flight = new Flight(scene, launch.size, context);
    context.onOrder?.((order: FlightOrder) => flight.obey(order));
    emit({ launch });
    return flight.run();
  },
};
