// The notation has a list of the properties of the kit's objects. It cannot have one for the
// learner's, so it notes which objects come from their functions and steps, and uses their fields.

type Class = new () => object;

const ownObjects = new WeakSet<object>();

/** The prototypes of the library's classes. */
const library = new Set<unknown>();

export function noteLibrary(exported: object): void {
  for (const value of Object.values(exported)) {
    if (typeof value === "function") library.add(value.prototype);
  }
}

/** Notes that `value` comes from the learner's code, and returns it. */
export function adopt(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (library.has(Reflect.getPrototypeOf(value))) return value;

  const isNew = !ownObjects.has(value);
  ownObjects.add(value);
  const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set;
  if (isCollection) {
    for (const item of value) if (isNew || !ownObjects.has(item as object)) adopt(item);
  }
  return value;
}

export function isOwn(value: object): boolean {
  return ownObjects.has(value);
}

/** The fields that the learner's class adds to the library's, or its getters if it adds none. */
export function ownFields(object: object): string[] {
  const getters: string[] = [];
  let prototype = Reflect.getPrototypeOf(object);
  while (prototype && prototype !== Object.prototype && !library.has(prototype)) {
    const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
    getters.push(...members.filter(([, { get }]) => get).map(([name]) => name));
    prototype = Reflect.getPrototypeOf(prototype);
  }

  const inherited = fieldsOfNew(prototype?.constructor as Class | undefined);
  const fields = Object.entries(object)
    .filter(([name, value]) => !inherited.includes(name) && typeof value !== "function")
    .map(([name]) => name);
  return fields.length > 0 ? fields : getters;
}

function fieldsOfNew(Base: Class = Object): string[] {
  try {
    return Object.keys(new Base());
  } catch {
    // It needs arguments, so its fields count as the subclass's.
    return [];
  }
}
