// The jobs behind a chapter's or a step's picture: drawing it, and finding what is wrong.
import { verdictOn } from "../../diagnosis/verdict";
import { checkDrawn } from "../../pictures/check-chapter";
import { drawPicture } from "../../pictures/draw";
import { courseSubject } from "../../pictures/subject";
import type { Job } from "./job";

export const picture: Job<"picture"> = async (request, { studio, signal, emit }) => {
  const owner = studio.pictureOwner(request.chapter, request.step);
  const subject = courseSubject(owner);
  const [files, comparison] = await studio.inForeground(async (build) => {
    const drawn = await drawPicture(build, subject, subject.extensions, {
      signal,
      onTiles: (tiles) => emit({ tiles }),
      onMessage: (warning) => emit({ warning }),
    });
    if (typeof drawn[0] === "string") emit({ text: drawn[0] });
    return [drawn, await checkDrawn(build, owner, drawn[0], signal)] as const;
  });

  const { isMatch, summary } = comparison;
  emit({ verdict: { isMatch, summary } });
  studio.gallery.hang(owner, files, comparison);
};

export const diagnose: Job<"diagnose"> = async (request, { studio, signal, emit }) => {
  const owner = studio.pictureOwner(request.chapter, request.step);
  const { culprits, conclusion } = await studio.inForeground((build) =>
    verdictOn(build, owner, (summary) => emit({ summary }), { signal, isQuiet: true }),
  );
  emit({ culprits, conclusion });
};
