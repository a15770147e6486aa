// The kit is on no registry, so each workspace carries a packed copy of it.
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { create as createTar } from "tar";
import { Failed } from "../errors";
import { hashOf, writeCached } from "../project/cache";
import { filesIn, readText } from "../project/files";
import { KIT_ROOT, kitPackage } from "../project/project";
import { tell } from "../terminal";
import type { Changes } from "./changes";
import { readJson, toJson } from "./manifest";

// What the workspace's own files import, and what checks their types.
const PACKAGES = [
  "@cucumber/cucumber",
  "@gltf-transform/core",
  "@gltf-transform/extensions",
  "@types/chai",
  "@types/node",
  "@types/pngjs",
  "chai",
  "earcut",
  "exif-reader",
  "fastest-levenshtein",
  "jpeg-js",
  "js-yaml",
  "pngjs",
  "signal-exit",
  "smol-toml",
  "ts-node",
  "typescript",
  "valibot",
  "yaml",
];

const PACKED = join(KIT_ROOT, "dist", ".packed");

// So that an editor and `tsc` work in a fresh clone, straight after `npm install`.
const POSTINSTALL = "rtc-kit overlay";

// A fresh clone runs this script before it has the kit, so the kit uses the same one.
const installer = createRequire(__filename)(join(KIT_ROOT, "template", "install.js")) as {
  install(root: string): boolean;
  packageManagerOf(root: string): string;
};

export const { packageManagerOf } = installer;

interface PackageJson {
  name?: string;
  engines?: Record<string, string>;
  dependencies?: Record<string, string>;
  scripts?: Record<string, string>;
}

/**
 * Plans the packed kit, and a package.json that depends on it. The learner's own entries stay.
 * Tells whether there is anything new to install.
 */
export function planPackage(root: string, changes: Changes): boolean {
  const kit = kitPackage();
  const tarball = packKit();
  // npm installs a file anew only if its name has changed.
  const name = `rtc-kit-${kit.version}-${hashOf(tarball).slice(0, 8)}.tgz`;
  const oldNames = filesIn(join(root, ".rtc-kit"), ".tgz").filter((file) =>
    /^rtc-kit-[^/]*$/.test(file),
  );
  for (const old of oldNames) changes.plan(`.rtc-kit/${old}`, undefined, true);
  changes.plan(`.rtc-kit/${name}`, tarball, true);

  const exists = existsSync(join(root, "package.json"));
  const old = exists ? readJson<PackageJson>(root, "package.json") : newPackage(root);
  const versions = { ...kit.devDependencies, ...kit.dependencies };
  const dependencies = {
    ...old.dependencies,
    ...Object.fromEntries(PACKAGES.map((each) => [each, versions[each]])),
    "rtc-kit": `file:.rtc-kit/${name}`,
  };
  const isSame = Object.entries(dependencies).every(
    ([key, value]) => old.dependencies?.[key] === value,
  );
  const theirs = old.scripts?.postinstall;
  const postinstall = theirs?.includes(POSTINSTALL)
    ? theirs
    : [POSTINSTALL, theirs].filter(Boolean).join(" && ");
  const engines = { ...old.engines, ...kit.engines };
  if (!isSame || postinstall !== theirs || engines.node !== old.engines?.node) {
    const scripts = { ...old.scripts, postinstall };
    changes.plan("package.json", toJson({ ...old, engines, scripts, dependencies }));
  }
  planNpmrc(root, old.name, changes);
  return !isSame;
}

/** In a fresh clone, npx would look for "rtc-kit" and "cucumber-js" on the registry, and run what it found. */
function planNpmrc(root: string, name: string | undefined, changes: Changes): void {
  const old = existsSync(join(root, ".npmrc")) ? readText(join(root, ".npmrc")) : "";
  if (/^\s*yes\s*=/m.test(old)) return;
  const lines = [
    old.trimEnd(),
    "# npx runs only what is installed here. For any other package: npx -y -p <package> <command>",
    '# "package" must be the name in package.json. After a renaming, "npm start" sees to that.',
    name && `package=${name}`,
    "yes=false",
  ];
  changes.plan(".npmrc", `${lines.filter(Boolean).join("\n")}\n`);
}

/** With `again`, an earlier try may have been cut short. */
export function install(root: string, again = false): void {
  tell("Installing packages…");
  const manager = packageManagerOf(root);
  if (again && manager === "npm") removeHalfInstalled(join(root, "node_modules"));
  if (installer.install(root)) return;
  throw new Failed(
    `The files are in place, but ${manager} failed. Run "${manager} install" in ${root}`,
  );
}

/** npm takes half a package for a whole one, and fails on the old copy that it had moved aside. */
function removeHalfInstalled(folder: string): void {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  for (const name of names.filter((each) => /^(rtc-kit|\.[\w.-]+-\w{8})$/.test(each))) {
    rmSync(join(folder, name), { recursive: true, force: true });
  }
}

function newPackage(root: string): PackageJson & Record<string, unknown> {
  const name = basename(root)
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "");
  return {
    name: name === "" || name === "rtc-kit" ? "my-ray-tracer" : name,
    private: true,
    type: "commonjs",
    engines: kitPackage().engines,
    scripts: {
      prestart: "node .rtc-kit/install.js",
      start: "rtc-kit start",
      pretest: "node .rtc-kit/install.js",
      test: "cucumber-js",
      typecheck: "tsc",
    },
  };
}

/** The same bytes for the same kit, whenever and wherever it is packed. */
function packKit(): Buffer {
  const entries = ["package.json", "README.md", "LICENSE", ...kitPackage().files];
  const files = entries.flatMap((entry) => {
    if (entry.includes(".") || entry === "LICENSE")
      return existsSync(join(KIT_ROOT, entry)) ? entry : [];
    return filesIn(join(KIT_ROOT, entry)).map((file) => `${entry}/${file}`);
  });
  // Packing takes a second or two, so the last result is kept until one of the files is touched.
  const stamps = files.map((file) => file + statSync(join(KIT_ROOT, file)).ctimeMs);
  const packed = join(PACKED, `${hashOf(...stamps)}.tgz`);
  if (existsSync(packed)) return readFileSync(packed);

  const options = {
    cwd: KIT_ROOT,
    prefix: "package",
    gzip: true,
    portable: true,
    follow: true,
    // pnpm installs equal files as hard links, which npm would leave out when it unpacks them.
    linkCache: Object.assign(new Map(), { get: () => undefined }),
    mtime: new Date(5e11),
  };
  const tarball = createTar({ ...options, sync: true }, files).read() as Buffer;
  try {
    const outdated = filesIn(PACKED, ".tgz").filter((file) => file !== basename(packed));
    for (const file of outdated) rmSync(join(PACKED, file));
    writeCached(packed, tarball);
  } catch {
    // A read-only kit works all the same.
  }
  return tarball;
}
