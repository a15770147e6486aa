// Shows a large argument by the properties that a function reads from it.
import { isLeftOut } from "./snapshot";

type Show = typeof import("../../step_definitions/notation/show");

const DEEPEST = 2;
const MOST_SHOWN = 10;

// These are written out in full, or have nothing in them that would fit on a line.
const PLAIN = /^(Tuple|Color|Ray|Intersection|BoundingBox|Matrix|World|Canvas|Path|Query)$/;

export class Reads {
  private readonly properties = new Map<string, Reads>();

  constructor(
    private readonly value: unknown,
    private readonly depth = 0,
  ) {}

  /** Hand this to the function in place of the value. */
  standIn(): unknown {
    const { value, depth, properties } = this;
    const isObject = Object.prototype.toString.call(value) === "[object Object]";
    if (!isObject || depth >= DEEPEST || PLAIN.test(kindOf(value))) return value;
    return new Proxy(value as object, {
      get(target, key): unknown {
        const part: unknown = Reflect.get(target, key);
        if (typeof part === "function") return key === "constructor" ? part : part.bind(target);
        if (typeof key !== "string" || isLeftOut(key)) return part;
        if (!properties.has(key)) properties.set(key, new Reads(part, depth + 1));
        const reads = properties.get(key);
        return reads && reads.value === part ? reads.standIn() : part;
      },
    });
  }

  shown(showing: Show): string {
    const fields = [...this.properties]
      .filter(([, { value }]) => value !== undefined && kindOf(value) !== "Matrix")
      .map(([key, reads]) => `${key}=${reads.shown(showing)}`);
    if (fields.length === 0) return showing.show(this.value);
    const kind = kindOf(this.value) === "Object" ? "" : showing.nameOfKind(this.value as object);
    return `${kind}(${(fields.length > MOST_SHOWN ? [...fields.slice(0, MOST_SHOWN), "…"] : fields).join(" ")})`;
  }
}

function kindOf(value: unknown): string {
  return (value as object | undefined)?.constructor?.name ?? "";
}
