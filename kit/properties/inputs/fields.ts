// The inputs of chapters 20 to 22.
import type { Inputs } from "./inputs";

export const FIELD_INPUTS: Inputs = {};
