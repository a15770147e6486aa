import type { Accessor, GLTF } from "@gltf-transform/core";
import { FormatError } from "../support/format-error";
import { EXPORT_AGAIN } from "./limits";

/** The accessor, if there is one. Throws unless it has one of these types and enough elements. */
export function checked(
  accessor: Accessor | null,
  name: string,
  types: readonly GLTF.AccessorType[],
  count = 0,
): Accessor | undefined {
  if (!accessor) return undefined;
  if (!types.includes(accessor.getType())) {
    const reason = `${name} has the type ${accessor.getType()}, and should have ${types.join(" or ")}`;
    throw new FormatError(reason, EXPORT_AGAIN);
  }
  if (accessor.getCount() >= count) return accessor;
  throw new FormatError(
    `${name} has ${accessor.getCount()} elements, and needs ${count}`,
    EXPORT_AGAIN,
  );
}
