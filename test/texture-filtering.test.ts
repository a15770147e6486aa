import { describe, it } from "node:test";
import { expect } from "chai";
import { PNG } from "pngjs";
import { DilatedBitmap } from "../runtime/support/dilated-bitmap";
import { Mipmap } from "../runtime/support/mipmap";
import * as rt from "../src";
import { fileWith } from "./support/files";
import { Random } from "./support/random";

// sRGB's 128 of 255, by the formula.
const DECODED_HALF = 0.21586;

function bytesOf(width, height, valueAt, maximum = 255) {
  const bitmap = rt.Bitmap.blank(width, height, maximum);
  for (let at = 0; at < width * height; at++) {
    bitmap.channels.fill(valueAt(at % width, Math.floor(at / width)), 3 * at, 3 * at + 3);
  }
  return bitmap;
}

function pngOf(red, green = red, blue = red) {
  const png = new PNG({ width: 1, height: 1 });
  png.data.set([red, green, blue, 255]);
  return PNG.sync.write(png);
}

const redsOf = (canvas) =>
  Array.from(
    { length: canvas.width * canvas.height },
    (_, at) => canvas.pixelAt(at % canvas.width, Math.floor(at / canvas.width)).red,
  );
const meanOf = (values) => values.reduce((sum, each) => sum + each) / values.length;
const rms = (a, b) => Math.sqrt(meanOf(a.map((each, at) => (each - b[at]) ** 2)));

/** Whitted ray tracing shows the pattern as it is. So does a path, under the white sky. */
function worldOf(shape, pattern) {
  shape.material = new rt.Material({ pattern, ambient: 1, diffuse: 0, specular: 0 });
  const lights = [new rt.PointLight(rt.point(0, 50, 0), rt.color(1, 1, 1))];
  return new rt.World({ objects: [shape], lights });
}

function albedoSeen(pattern, material = {}) {
  const floor = new rt.Plane({ material: { pattern, diffuse: 1, specular: 0, ...material } });
  const world = new rt.World({ objects: [floor], sky: rt.color(1, 1, 1) });
  const transform = rt.viewTransform(rt.point(0, 5, 0), rt.point(0, 0, 0), rt.vector(0, 0, 1));
  const camera = new rt.Camera(2, 2, 0.5, { transform, integrator: new rt.PathIntegrator() });
  return meanOf(redsOf(rt.render(camera, world, { samples: 256 })));
}

const planar = (image, options = {}) => new rt.TextureMap(new rt.UvImage(image, options), "planar");

describe("an image texture on a path", () => {
  const half = bytesOf(1, 1, () => 128);

  it("is decoded if it has 8 or 16 bits, or came from such a file", () => {
    const deep = bytesOf(1, 1, () => 128 * 257, 65535);
    for (const image of [half, deep, rt.loadImage(fileWith("half.png", pngOf(128)))]) {
      expect(albedoSeen(planar(image))).to.be.closeTo(DECODED_HALF, 0.005);
    }
  });

  it("is not decoded if it holds floats, and its colour space overrides either", () => {
    const floats = rt.Bitmap.build(1, 1, () => rt.color(128 / 255, 0, 0));
    expect(albedoSeen(planar(floats))).to.be.closeTo(0.502, 0.01);
    expect(albedoSeen(planar(half, { colorSpace: "linear" }))).to.be.closeTo(0.502, 0.01);
    expect(albedoSeen(planar(floats, { colorSpace: "srgb" }))).to.be.closeTo(DECODED_HALF, 0.005);
  });

  it("is decoded before it is filtered, near and far", () => {
    for (const side of [2, 256]) {
      const checks = bytesOf(side, side, (x, y) => 255 * ((x + y) % 2));
      const pattern = planar(checks, { filter: "bilinear", tiled: true });
      expect(albedoSeen(pattern)).to.be.closeTo(0.5, 0.02);
    }
  });

  it("is not decoded as a normal map or a height map, even while it is also the colour", () => {
    const seen = [];
    class Spy extends rt.TextureMap {
      colorAt(point) {
        seen.push(Number(super.colorAt(point).red.toFixed(3)));
        return super.colorAt(point);
      }
    }
    const pattern = new Spy(new rt.UvImage(half), "planar", { transform: rt.scaling(9, 9, 9) });
    for (const bump of [new rt.NormalMap(pattern), new rt.BumpMap(pattern)]) {
      albedoSeen(undefined, { bump });
      expect([...new Set(seen.splice(0))]).to.deep.equal([0.502]);
      albedoSeen(pattern, { bump });
      expect([...new Set(seen.splice(0))]).to.have.members([0.502, 0.216]);
      expect(bump.pattern).to.equal(pattern);
    }
  });

  const png = JSON.stringify(fileWith("grey.png", pngOf(128)));
  const image = (more = "") => `{ type: image, file: ${png}${more} }`;
  const faces = ["left", "front", "right", "back", "up", "down"].map((f) => `${f}: ${image()}`);
  const floor = (texture) =>
    `- { add: sky, color: [1, 1, 1] }\n- { add: plane, material: { diffuse: 1, specular: 0, pattern: { type: map, mapping: planar, uv-pattern: ${texture} } } }`;
  const mtl = fileWith("grey.mtl", `newmtl grey\nKd 1 1 1\nmap_Kd ${JSON.parse(png)}`);
  const obj = fileWith(
    "grey.obj",
    `mtllib ${mtl}\nusemtl grey\nv -9 0 -9\nv 9 0 -9\nv 0 0 9\nvt 0 0\nf 1/1 2/1 3/1`,
  );
  const scenes = {
    "an image map": [floor(image()), DECODED_HALF],
    "a linear image map": [floor(image(", color-space: linear")), 0.502],
    "a panorama": [`- { add: sky, file: ${png} }`, DECODED_HALF],
    "a linear panorama": [`- { add: sky, file: ${png}, color-space: linear }`, 0.502],
    "a sky box": [
      `- { add: sky, pattern: { type: map, mapping: cube, ${faces.join(", ")} } }`,
      DECODED_HALF,
    ],
    "an MTL map": [
      `- { add: sky, color: [1, 1, 1] }\n- { add: obj, file: ${JSON.stringify(obj)} }`,
      DECODED_HALF,
    ],
  };
  for (const [name, [items, expected]] of Object.entries(scenes)) {
    it(`has the right colour as ${name} in a scene file`, () => {
      const view = "field-of-view: 0.2, from: [0, 5, 0], to: [0, 0, 0], up: [0, 0, 1]";
      const text = `- { add: camera, width: 2, height: 2, ${view}, integrator: path }\n${items}`;
      const { camera, world } = rt.loadScene(fileWith("scene.yml", text));
      const seen = meanOf(redsOf(rt.render(camera, world, { samples: 256 })));
      expect(seen).to.be.closeTo(expected, 0.01);
    });
  }
});

describe("a mipmap", () => {
  it("keeps the mean of an image of any size, down to one texel", () => {
    const last = Mipmap.of(bytesOf(7, 3, (x) => (x === 6 ? 1 : 0), 1)).level(9, false);
    expect([last.width, last.height]).to.deep.equal([1, 1]);
    expect(last.pixelAt(0, 0).red).to.be.closeTo(1 / 7, 1 / 255);
  });

  it("leaves out the colours of clear texels", () => {
    const { channels } = bytesOf(2, 2, (x) => 200 * x);
    const leaf = new DilatedBitmap(
      new rt.Bitmap(2, 2, channels, 255, Uint8Array.of(0, 255, 0, 255)),
    );
    expect(Mipmap.of(leaf).level(1, false).pixelAt(0, 0).red).to.equal(200 / 255);
  });
});

describe("a small, far texture", () => {
  const random = new Random(1);
  const blots = Array.from({ length: 32 * 32 }, () => (random.between(0, 1) < 0.5 ? 0 : 255));
  const bitmap = bytesOf(128, 128, (x, y) => blots[32 * (y >> 2) + (x >> 2)]);
  const image = new rt.UvImage(bitmap, { tiled: true });

  /** The same texels, where the kit cannot see that they are an image. */
  class Unfiltered extends rt.UvPattern {
    colorAt(uv) {
      return image.colorAt(uv);
    }
  }

  function cameraAt(x) {
    const transform = rt.viewTransform(rt.point(x, 1, -3), rt.point(x, 0, 0), rt.vector(0, 1, 0));
    return new rt.Camera(32, 20, 0.6, { transform });
  }

  const corners = [rt.point(-30, 0, -9), rt.point(30, 0, -9), rt.point(0, 0, 60)];
  const uvs = corners.map(({ x, z }) => ({ u: x, v: z }));
  const worlds = {
    plane: (texture) => worldOf(new rt.Plane(), new rt.TextureMap(texture, "planar")),
    sphere: (texture) =>
      worldOf(
        new rt.Sphere({ transform: rt.scaling(9, 9, 9).translate(0, -9, 4) }),
        new rt.TextureMap(texture, "cylindrical", { transform: rt.scaling(1, 0.01, 1) }),
      ),
    cube: (texture) =>
      worldOf(
        new rt.Cube({ transform: rt.scaling(0.8, 0.8, 0.8).rotateY(0.5).translate(0, -0.5, 2) }),
        new rt.CubeMap({
          left: texture,
          front: texture,
          right: texture,
          back: texture,
          up: texture,
          down: texture,
        }),
      ),
    triangle: (texture) => worldOf(new rt.Triangle(...corners, { uvs }), new rt.ModelMap(texture)),
  };
  for (const [name, worldWith] of Object.entries(worlds)) {
    it(`on a ${name} is nearer the truth with one ray a pixel, and shimmers less`, (test) => {
      const draw = (texture, x, samples = 1) =>
        redsOf(rt.render(cameraAt(x), worldWith(texture), { samples }));
      const truth = draw(new Unfiltered(), 0, 100);
      const [before, after] = [new Unfiltered(), image].map((texture) => ({
        error: rms(draw(texture, 0), truth),
        // The camera moves by about a tenth of a pixel.
        change: rms(draw(texture, 0), draw(texture, 0.006)),
      }));
      test.diagnostic(JSON.stringify({ before, after }));
      expect(after.error).to.be.below(before.error / 3);
      expect(after.change).to.be.below(before.change / 3);
    });
  }

  it("is less noisy on a path", (test) => {
    const draw = (texture, samples) => {
      const world = worlds.plane(texture);
      Object.assign(world.objects[0].material, { diffuse: 1 });
      return redsOf(
        rt.render(cameraAt(0), world, { samples, integrator: new rt.PathIntegrator() }),
      );
    };
    const truth = draw(new Unfiltered(), 100);
    const [before, after] = [new Unfiltered(), image].map((texture) =>
      rms(draw(texture, 4), truth),
    );
    test.diagnostic(JSON.stringify({ before, after }));
    expect(after).to.be.below(0.8 * before);
  });

  it("gives the pixels of a plain lookup where it is magnified", () => {
    const transform = rt.scaling(60, 60, 60);
    const [plain, mapped] = [new Unfiltered(), image].map((texture) =>
      rt.render(
        cameraAt(0),
        worldOf(
          new rt.Plane(),
          new rt.TextureMap(texture, "planar", { transform: transform.scale(3, 3, 3) }),
        ),
      ),
    );
    expect(new Set(redsOf(plain)).size).to.equal(2);
    expect(redsOf(mapped)).to.deep.equal(redsOf(plain));
  });

  it("has the same pixels on any number of threads", async () => {
    const large = new rt.UvImage(bytesOf(512, 512, (x, y) => (x * y) % 256));
    const camera = cameraAt(0).resized({ width: 96 });
    const shared = await rt.renderParallel(camera, worlds.plane(large), { threads: 2 });
    const copy = new rt.UvImage(bytesOf(512, 512, (x, y) => (x * y) % 256));
    expect(redsOf(shared)).to.deep.equal(redsOf(rt.render(camera, worlds.plane(copy))));
  });
});

describe("the filmic tone map", () => {
  const shown = (light, options = {}) => {
    const world = new rt.World({ sky: light });
    const camera = new rt.Camera(1, 1, 1, {
      integrator: new rt.PathIntegrator(),
      toneMap: "filmic",
    });
    return rt.developed(rt.render(camera, world, { samples: 1, ...options })).pixelAt(0, 0);
  };
  const byteOf = (level, options = {}) =>
    Math.round(255 * shown(rt.color(level, level, level), options).red);

  it("keeps black and middle grey, and tells apart the stops above white", () => {
    expect([0, 0.18].map((level) => byteOf(level))).to.deep.equal([0, 118]);
    const bytes = [1, 2, 4, 8, 16, 1e6].map((level) => byteOf(level));
    expect(new Set(bytes).size).to.equal(6);
    expect(bytes.at(-1)).to.equal(255);
    expect(byteOf(2, { toneMap: "none" })).to.equal(255);
  });

  it("comes after the exposure, and takes a pure colour to white", () => {
    expect(byteOf(2, { exposure: 1 })).to.equal(byteOf(4));
    expect(shown(rt.color(1e4, 0, 0)).blue).to.be.above(0.99);
  });

  it("is refused by a wrong name", () => {
    expect(() => byteOf(1, { toneMap: "aces" })).to.throw(/filmic/);
  });
});
