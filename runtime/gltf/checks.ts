// The rules of glTF that relate one part of a file to another.
import { Accessor } from "@gltf-transform/core";
import { FormatError, spelled } from "../support/format-error";
import { checkLimit, EXPORT_AGAIN, MAX_BYTES } from "./limits";
import type { Gltf } from "./schema";

type Elements = Omit<Gltf["accessors"][number], "sparse">;

/** Every accessor must lie within its buffer view, and that within its buffer. */
export function checkAccessors(
  { accessors, bufferViews }: Gltf,
  buffers: readonly Uint8Array[],
): void {
  bufferViews.forEach(({ buffer, byteOffset, byteLength }, number) => {
    checkEnd(
      `bufferViews[${number}]`,
      byteOffset + byteLength,
      `buffers[${buffer}]`,
      buffers[buffer].length,
    );
  });

  let bytes = 0;
  const check = (
    name: string,
    { bufferView, byteOffset, count, type, componentType }: Elements,
  ): void => {
    const size = Accessor.getElementSize(type) * Accessor.getComponentSize(componentType);
    bytes += count * size;
    if (bufferView === undefined) return;

    const view = bufferViews[bufferView];
    const stride = view.byteStride ?? size;
    if (stride < size) {
      const reason = `${name} has elements of ${size} bytes, but the stride of bufferViews[${bufferView}] is ${stride}`;
      throw new FormatError(reason, EXPORT_AGAIN);
    }
    checkEnd(
      name,
      byteOffset + (count - 1) * stride + size,
      `bufferViews[${bufferView}]`,
      view.byteLength,
    );
  };
  accessors.forEach(({ sparse, ...accessor }, number) => {
    const name = `accessors[${number}]`;
    check(name, accessor);
    if (!sparse) return;
    check(`${name}.sparse.indices`, { ...sparse.indices, count: sparse.count, type: "SCALAR" });
    check(`${name}.sparse.values`, { ...accessor, ...sparse.values, count: sparse.count });
  });
  checkLimit(bytes, MAX_BYTES, "bytes in its accessors");
}

function checkEnd(inner: string, end: number, outer: string, length: number): void {
  if (end <= length) return;
  const reason = `${inner} runs to byte ${spelled(end)}, past the end of ${outer}, which has ${spelled(length)}`;
  throw new FormatError(reason, "A file may be cut short: write or download it again.");
}

/** The nodes must form trees: none has two parents, and none is its own ancestor. */
export function checkNodes({ nodes }: Gltf): void {
  const parents = new Map<number, number>();
  let shared: string | undefined;
  nodes.forEach(({ children = [] }, parent) => {
    for (const child of children) {
      const other = parents.get(child) ?? parent;
      if (other !== parent)
        shared ??= `nodes[${child}] is a child of both nodes[${other}] and nodes[${parent}]`;
      parents.set(child, parent);
    }
  });

  const looped = nodeInCycle(nodes);
  if (looped !== undefined) {
    throw new FormatError(
      `the nodes go round in a cycle: nodes[${looped}] is inside itself`,
      EXPORT_AGAIN,
    );
  }
  if (shared) throw new FormatError(shared, "Give each use of a mesh a node of its own.");
}

/** A depth-first search with a stack of its own, as nodes may nest deeper than calls can. */
function nodeInCycle(nodes: Gltf["nodes"]): number | undefined {
  const states = new Map<number, "open" | "done">();
  const stack = [...nodes.keys()];
  for (let node = stack.at(-1); node !== undefined; node = stack.at(-1)) {
    if (states.has(node)) {
      states.set(node, "done");
      stack.pop();
      continue;
    }
    states.set(node, "open");
    for (const child of nodes[node].children ?? []) {
      if (states.get(child) === "open") return child;
      if (!states.has(child)) stack.push(child);
    }
  }
  return undefined;
}
