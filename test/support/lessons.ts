import { chaptersOf } from "../../kit/project/chapters";
import { KIT } from "../../kit/project/project";

const wanted = process.env.CHAPTERS?.split(",").map(Number);

/** `CHAPTERS=5,6 npm test -- lessons` checks just those. */
export const CHOSEN = chaptersOf(KIT).filter(({ number }) => wanted?.includes(number) ?? true);

/** Without its comments and its code. */
export const proseOf = (text) => text.replace(/<!--[^]*?-->|```[^]*?```|`[^`]*`/g, "");

/** The second-level sections, each with its heading. */
export const sectionsOf = (text) => text.split(/^(?=## )/m);
