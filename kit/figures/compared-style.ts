// What the pictures of a failing scenario have in common.
import { FIGURE_WIDTH, panel, type Panel } from "../../chapters/common/figures/panel";

/** Half of a lesson's figure, to suit the studio's side panel. */
export const WIDTH = FIGURE_WIDTH / 2;

export const EXPECTED = { label: "expected", color: "green" } as const;
export const GOT = { label: "got", color: "wrong" } as const;

/** A panel whose unit is the pixel. */
export function sheet(height: number): Panel {
  return panel({ x: [0, WIDTH], y: [0, height], width: WIDTH / FIGURE_WIDTH });
}

export function note(text: string): Panel {
  const view = sheet(24);
  view.label([WIDTH / 2, 12], text, { color: "guide", size: 13 });
  return view;
}
