// Runs a project file in a build. Of a scene it draws only the samples, and gives the wrong ones.
const { wrongSamples } = require("../../dist/kit/diagnosis/sampler");
const { loadPicture } = require("../../dist/kit/tasks/load-picture");

exports.task = {
  file: __filename,
  async run({ source, samples }, context) {
    const picture = await loadPicture(source, context, {});
    if (picture.kind === "text") return { text: picture.write() };
    if (picture.kind === "canvas") {
      const { encodeImage } = context.load("runtime/formats/image-files");
      return { png: encodeImage(picture.canvas, ".png", {}) };
    }
    // `wrongSamples` takes a pixel that throws for a wrong one, and would hide why.
    const { camera, world } = picture.build(picture.width, picture.height);
    const { pixelColor } = context.load("runtime/rendering/pixel");
    for (let i = 0; i < 64; i++) {
      const [x, y] = [camera.hsize * ((i % 8) + 0.5), camera.vsize * ((i >> 3) + 0.5)];
      pixelColor(camera, world, Math.floor(x / 8), Math.floor(y / 8), {});
    }
    const size = [picture.width, picture.height];
    return { size, wrong: samples.length > 0 ? wrongSamples(picture, samples, context) : [] };
  },
};
