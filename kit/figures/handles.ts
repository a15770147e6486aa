import { layOut, type Figure } from "../../chapters/common/figures/figure";
import { spaced } from "../../chapters/common/figures/numbers";
import type { Panel } from "../../chapters/common/figures/panel";
import type { Handle, Track } from "./track";

/** The handles of a figure's panels, in the pixels of the whole figure. */
export function handlesOf({ parameters }: Figure, panels: readonly Panel[]): Handle[] {
  const { corners } = layOut(panels);
  return panels.flatMap(({ handles }, index) =>
    handles.map(({ names, pixelAt }) => {
      const trackFor = (values: number[]): Track => {
        if (values.length === names.length) {
          const [[left, top], [x, y]] = [corners[index], pixelAt(values)];
          return [Math.round(10 * (left + x)) / 10, Math.round(10 * (top + y)) / 10];
        }
        const { min, max } = parameters[names[values.length]];
        const samples = spaced(min, max, names.length === 1 ? 49 : 17);
        return samples.map((value) => trackFor([...values, value]));
      };
      return { names, track: trackFor([]) };
    }),
  );
}
