// The inputs of chapters 23 to 25.
import type { Inputs } from "./inputs";

export const PATH_INPUTS: Inputs = {};
