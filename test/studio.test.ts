import { once } from "node:events";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { expect } from "chai";
import { compareImages } from "../kit/pictures/check-chapter";
import { loadImage, loadScene, render } from "../src";
import { fileWith } from "./support/files";
import { folderWith, ROOT, rtcKit } from "./support/run";
import { sceneText, startStudio } from "./support/studio";
import { Workspace } from "./support/workspace";

const REALTIME = `[input]
objfile = "wall.obj"
[camera]
eye = [0.0, 0.0, 3.0]
at = [0.0, 0.0, 0.0]
fov = 40.0
[film]
width = 40
height = 30
[renderer]
realtime = true
type = "normal"
`;

describe("the studio's server", { timeout: 300_000 }, () => {
  const cwd = folderWith({
    "s.yml": sceneText(),
    "bad.yml": "- add: spere",
    "live.toml": REALTIME,
    "wall.obj": "v -1 -1 0\nv 1 -1 0\nv 0 1 0\nf 1 2 3",
    "unlisted/s.yml": sceneText(),
  });
  let studio;
  before(async () => (studio = await startStudio(cwd)));
  after(() => studio.stop());

  it("listens on the loopback address, and serves the page under either of its names", async () => {
    expect(studio.origin).to.match(/^http:\/\/127\.0\.0\.1:\d+$/);
    const { status, headers } = await studio.get("/", { host: `localhost:${studio.port}` });
    expect(status).to.equal(200);
    expect(headers["content-security-policy"]).to.include("default-src 'self'");
  });

  it("refuses another Host or Origin", async () => {
    for (const headers of [
      { host: `studio.example:${studio.port}` },
      { host: "127.0.0.1:1" },
      { origin: "http://studio.example" },
      { origin: "null" },
    ]) {
      expect((await studio.get("/", headers)).status, JSON.stringify(headers)).to.equal(403);
    }
    const rebound = `studio.example:${studio.port}`;
    for (const options of [
      {},
      { origin: "http://127.0.0.1:1" },
      { origin: `http://${rebound}`, headers: { host: rebound } },
    ]) {
      expect(await studio.dial(options).catch(String)).to.include("403");
    }
  });

  it("serves its own files and the pictures, and nothing else", async () => {
    const reference = readFileSync(join(ROOT, "chapters", "09-planes", "reference.png"));
    expect((await studio.get("/pictures/9/reference.png")).body.equals(reference)).to.equal(true);
    expect((await studio.get("/pictures/7.1/reference.png")).status).to.equal(200);
    for (const path of [
      "/package.json",
      "/s.yml",
      "/assets/../../../package.json",
      "/assets/%2e%2e/server.ts",
      "/page/../kit/cli",
      "/pictures/9/../../package.json",
      "/pictures/99/reference.png",
      "/pictures/7.10/reference.png",
      "/chapters/05-rays-and-spheres/figures.ts",
      "/chapters/05-rays-and-spheres/../../docs/studio.png",
      "/%",
    ]) {
      expect((await studio.get(path)).status, path).to.equal(404);
    }
    expect((await studio.get("/", {}, "POST")).status).to.equal(405);
  });

  it("hangs up on an order that makes no sense, and carries on", async () => {
    for (const order of ["{", "null", '{"id":1,"start":{"kind":"picture"}}', "x".repeat(99_999)]) {
      const socket = await studio.dial();
      socket.send(order);
      expect((await once(socket, "close"))[0]).to.be.oneOf([1007, 1009]);
    }
    expect((await studio.get("/")).status).to.equal(200);
  });

  it("names the cause when it cannot fly", async () => {
    for (const [target, cause] of [
      ["unlisted/s.yml", "has no scene"],
      [join(cwd, "s.yml"), "has no scene"],
      ["bad.yml", /bad.yml:1.*spere/],
      [3, "needs a picture with a camera"],
      [99, "no chapter"],
    ]) {
      const { error } = await (await studio.start("flight", { target })).end();
      expect(error).to.match(new RegExp(cause));
    }
  });

  it("sends a picture in tiles that make up the reference", async () => {
    for (const [chapter, name] of [
      [2, "02-canvas"],
      [5, "05-rays-and-spheres"],
      [9, "09-planes"],
    ]) {
      const job = await studio.start("picture", { chapter });
      expect(await job.end()).to.deep.equal({});
      const reference = loadImage(join(ROOT, "chapters", name, "reference.png"));
      let right = 0;
      for (const { edges, bytes } of job.events.flatMap(({ tiles }) => tiles ?? [])) {
        let at = 0;
        for (const edge of edges)
          for (let y = edge.top; y < edge.bottom; y++)
            for (let x = edge.left; x < edge.right; x++, at += 4)
              right += Number(Math.abs(bytes[at + 1] - 255 * reference.pixelAt(x, y).green) < 2);
      }
      expect(right / (800 * 450), name).to.be.within(0.999, 1);
      expect(job.events.at(-1).verdict.isMatch).to.equal(true);
    }
  });

  it("flies coarsely at once, and then gives the scene's own picture", async () => {
    const flight = await studio.start("flight", { target: "s.yml" });
    const { home } = await flight.next(({ launch }) => launch);
    flight.steer({ pose: home });
    flight.steer({ save: ".ppm" });
    expect(await flight.next((event) => event)).to.have.nested.property("frame.width", 48);

    const saved = loadImage(fileWith("a.ppm", await flight.next(({ file }) => file)));
    const { camera, world } = loadScene(join(cwd, "s.yml"));
    expect(compareImages(saved, render(camera, world))).to.include({ isMatch: true });
    flight.stop();
  });

  it("opens a TinyRender scene that is meant for real time, and refines it in passes", async () => {
    const flight = await studio.start("flight", { target: "live.toml" });
    const { home, integrator } = await flight.next(({ launch }) => launch);
    expect(integrator).to.equal("normals");
    flight.steer({ pose: home });
    await flight.next(({ refinement }) => refinement?.samples >= 4);
    flight.stop();
  });
});

describe("rtc-kit studio", { timeout: 300_000 }, () => {
  it("moves on from a taken port, unless that port was asked for", async () => {
    const first = await startStudio(undefined, []);
    const second = await startStudio(undefined, []);
    const ends = await Promise.all([first.stop(), second.stop()]);
    expect(second.port).not.to.equal(first.port);
    expect(ends.map(({ code }) => code)).to.deep.equal([0, 0]);

    const other = createServer().listen(0, "127.0.0.1");
    await once(other, "listening");
    const { port } = other.address();
    const { code, stderr } = await rtcKit(["studio", "--no-open", "--port", String(port)]);
    other.close();
    expect(code).to.equal(2);
    expect(stderr).to.include(`Port ${port} is taken`);
  });

  it("refuses a file that is missing or no scene", async () => {
    for (const [file, cause] of [
      ["gone.yml", "no such file"],
      ["a.txt", "must end in"],
    ]) {
      const { code, stderr } = await rtcKit(["studio", "--no-open", file]);
      expect([code, stderr.includes(cause)], stderr).to.deep.equal([2, true]);
    }
  });

  it("does not follow a link out of the workspace", async (test) => {
    const { root } = await Workspace.from(1);
    const gallery = join(root, ".rtc-kit", "cache", "gallery");
    mkdirSync(gallery, { recursive: true });
    symlinkSync(fileWith("elsewhere.png", "private"), join(gallery, "09-planes.png"));
    const studio = await startStudio(root);
    test.after(studio.stop);
    expect((await studio.get("/pictures/9/earned.png")).status).to.equal(404);
    expect((await studio.get("/pictures/9/reference.png")).status).to.equal(200);
  });
});
