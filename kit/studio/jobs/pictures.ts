// The jobs behind a chapter's or a step's picture: drawing it, finding what is wrong, and looking into a pixel.
import { createRequire } from "node:module";
import { explainPixel } from "../../diagnosis/explain-pixel";
import { verdictOn } from "../../diagnosis/verdict";
import { compareWithReference } from "../../pictures/check-chapter";
import { differenceImage } from "../../pictures/difference";
import { drawPicture } from "../../pictures/draw";
import { courseSubject } from "../../pictures/subject";
import { cutTiles } from "../../tasks/cut-tiles";
import type { Job } from "./job";

const loadOwn = <Module>(path: string): Module => createRequire(__filename)(`../../../${path}`);

export const picture: Job<"picture"> = async (request, { studio, signal, emit }) => {
  const owner = studio.pictureOwner(request.chapter, request.step);
  const subject = courseSubject(owner);
  const files = await studio.inForeground((build) =>
    drawPicture(build, subject, subject.extensions, {
      signal,
      onTiles: (tiles) => emit({ tiles }),
      onMessage: (warning) => emit({ warning }),
    }),
  );
  if (typeof files[0] === "string") emit({ text: files[0] });

  const { isMatch, summary, pixels } = compareWithReference(owner, files[0]);
  const difference =
    pixels && cutTiles(loadOwn, differenceImage(pixels.reference, pixels.difference));
  emit({ verdict: { isMatch, summary, difference } });
  studio.gallery.hang(owner, files);
};

export const diagnose: Job<"diagnose"> = async (request, { studio, signal, emit }) => {
  const owner = studio.pictureOwner(request.chapter, request.step);
  const { culprits, conclusion } = await studio.inForeground((build) =>
    verdictOn(build, owner, (summary) => emit({ summary }), { signal, isQuiet: true }),
  );
  emit({ culprits, conclusion });
};

export const pixel: Job<"pixel"> = async (request, { studio, signal, emit }) => {
  const subject = studio.subject(request.target, request.step);
  // The picture has shown any warnings already.
  const options = { signal, onEvent: (): void => {} };
  const tree = await studio.inForeground((build) =>
    explainPixel(build, subject, request.pixel, request.view ?? {}, options),
  );
  emit({ tree });
};
