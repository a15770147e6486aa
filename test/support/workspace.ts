import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createWorkspace } from "../../kit/workspace/create";
import { folderWith, ROOT, rtcKit, snapshotOf } from "./run";
import { replaced } from "./tracer";

/** A learner's folder. Without packages of its own, it runs on the kit's. */
export class Workspace {
  constructor(readonly root: string) {}

  static async from(chapter) {
    const root = folderWith();
    createWorkspace(root, chapter);
    return new Workspace(root);
  }

  run = (...args) => rtcKit(args, this.root);
  read = (file) => readFileSync(join(this.root, file), "utf8");
  has = (file) => existsSync(join(this.root, file));
  write = (file, text) => writeFileSync(join(this.root, file), text);
  edit = (file, old, replacement) => this.write(file, replaced(this.read(file), old, replacement));

  /** Stands in for `npm install`. */
  linkPackages() {
    const [from, to] = [ROOT, this.root].map((root) => join(root, "node_modules"));
    const link = (name) => symlinkSync(join(from, name), join(to, name), "junction");
    // Cucumber looks for "rtc-kit/register" from where it really is, so it is copied.
    cpSync(join(from, "@cucumber", "cucumber"), join(to, "@cucumber", "cucumber"), {
      recursive: true,
    });
    const scoped = readdirSync(join(from, "@cucumber")).map((name) => join("@cucumber", name));
    for (const name of [...readdirSync(from), ...scoped]) {
      if (!name.startsWith(".") && !existsSync(join(to, name))) link(name);
    }
    symlinkSync(ROOT, join(to, "rtc-kit"), "junction");
  }

  /** Writes an exercise, in the place of its stub's one line. */
  solve(file, name, code) {
    this.edit(file, new RegExp(`return notWritten\\("${name}", \\d+\\);`), code);
  }

  async current() {
    return JSON.parse((await this.run("status", "--json")).stdout).current;
  }

  /** The text of every backup of a file. */
  backupsOf(file) {
    const paths = Object.keys(snapshotOf(join(this.root, ".rtc-kit", "backups"))).sort();
    const backups = paths.filter((path) => path.endsWith(join(file)));
    return backups.map((path) => this.read(join(".rtc-kit", "backups", path)));
  }
}

/** Chapter 1 as a learner might write it, not as the reference has it. */
export function writeChapterOne(workspace) {
  const each = (term) => `return tuple(${["x", "y", "z", "w"].map(term).join(", ")});`;
  const bodies = {
    point: "return tuple(x, y, z, 1);",
    vector: "return tuple(x, y, z, 0);",
    "Tuple.equals":
      'return (["x", "y", "z", "w"] as const).every((k) => equal(this[k], other[k]));',
    "Tuple.plus": each((k) => `this.${k} + other.${k}`),
    "Tuple.minus": each((k) => `this.${k} - other.${k}`),
    "Tuple.negate": "return this.times(-1);",
    "Tuple.times": each((k) => `this.${k} * factor`),
    "Tuple.dividedBy": "return this.times(1 / divisor);",
    "Tuple.magnitude": "return Math.hypot(this.x, this.y, this.z);",
    "Tuple.normalize": "return this.dividedBy(this.magnitude() || 1);",
    "Tuple.dot": "return this.x * other.x + this.y * other.y + this.z * other.z;",
    "Tuple.cross":
      "const [a, b] = [this, other]; return vector(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);",
  };
  workspace.edit("src/math/tuple.ts", /^/, 'import { equal } from "./epsilon";\n');
  for (const [name, code] of Object.entries(bodies))
    workspace.solve("src/math/tuple.ts", name, code);
  workspace.solve("src/math/epsilon.ts", "equal", "return Math.abs(a - b) < EPSILON;");
}
