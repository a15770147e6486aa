// The inputs of chapters 17 to 19.
import type { Inputs } from "./inputs";

export const BONUS_INPUTS: Inputs = {};
