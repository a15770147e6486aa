// Chapter 20.
import { Camera } from "../../runtime/rendering/camera";
import { render } from "../../runtime/rendering/render";
import { averageColor } from "../../src/lens/average-color";
import { sampleUniformDisc } from "../../src/lens/disc";
import { Motion, rotateAbout } from "../../src/lens/motion";
import { Moving } from "../../src/lens/moving";
import type { Sample } from "../../src/lens/samples";
import { gridFor, pointInCell } from "../../src/lens/strata";
import { colorAt } from "../../src/scene/color-at";
import { currentSample, during } from "../../src/soft-lights/current-sample";
import {
  having,
  instanceOf,
  listOf,
  optional,
  takes,
  type Functions,
} from "../notation/signatures";
import * as a from "../notation/kinds";

const { NUMBER: N, POINT: P, VECTOR: V, CAMERA, SHAPE, RAY, WORLD, UV } = a;
const MOTION = instanceOf("motion", Motion);
const SAMPLE = having<Sample>("sample", "inPixel");

function at<T>(time: number, trace: () => T): T {
  return during({ seed: 0, time }, trace);
}

export const LENS_FUNCTIONS: Functions = {
  grid_for: takes([N], (count) => {
    const { columns, rows } = gridFor(count);
    return [columns, rows];
  }),
  point_in_cell: takes([N, N, N, a.SEQUENCE], (columns, rows, cell, jitter) =>
    pointInCell({ columns, rows }, cell, jitter),
  ),
  sample_uniform_disc: takes([UV], sampleUniformDisc),
  sample: takes([UV, UV, N, optional(N)], (inPixel, onLens, time, seed = 0) => ({
    inPixel,
    onLens,
    time,
    seed,
  })),

  lens_camera: takes(
    [N, N, N, N, N],
    (hsize, vsize, fieldOfView, aperture, focalDistance) =>
      new Camera(hsize, vsize, fieldOfView, { aperture, focalDistance }),
  ),
  ray_for_sample: takes([CAMERA, N, N, SAMPLE], (camera, x, y, sample) =>
    camera.rayForSample(x, y, sample),
  ),
  through_lens: takes([CAMERA, RAY, UV], (camera, ray, onLens) => camera.throughLens(ray, onLens)),
  average_color: takes([CAMERA, WORLD, N, N, listOf(SAMPLE), optional(N)], averageColor),
  current_sample: takes([], () => currentSample),
  color_during: takes([SAMPLE, WORLD, RAY, optional(N)], (sample, world, ray, depth) =>
    during(sample, () => colorAt(world, ray, depth)),
  ),
  render_with_samples: takes([CAMERA, WORLD, N], (camera, world, samples) =>
    render(camera, world, { samples }),
  ),

  rotate_about: takes([V, N, V], rotateAbout),
  motion: [
    takes([V], (travel) => new Motion({ travel })),
    takes([V, N, V, P], (travel, spin, axis, center) => new Motion({ travel, spin, axis, center })),
  ],
  at_rest: takes([MOTION, P, N], (motion, point, time) => motion.atRest(point, time)),
  ray_at_rest: takes([MOTION, RAY, N], (motion, ray, time) => motion.rayAtRest(ray, time)),
  sweep: takes([MOTION, a.BOX], (motion, box) => motion.sweep(box)),
  moving: takes([SHAPE, MOTION], (shape, motion) => new Moving(shape, motion)),
  intersect_at_time: takes([SHAPE, RAY, N], (shape, ray, time) =>
    at(time, () => shape.intersect(ray)),
  ),
  normal_at_time: takes([SHAPE, P, N], (shape, point, time) =>
    at(time, () => shape.normalAt(point)),
  ),
};
