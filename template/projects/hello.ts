// A picture of your own. This folder is yours: change this file, or copy it for each new idea.
//
//     npx rtc-kit render projects/hello.ts     draws it into out/, once chapter 2 is written
//     npx rtc-kit watch                        draws it again on every save
//
// From chapter 7 on, a file can also end with: export default { camera, world };
// There is more in node_modules/rtc-kit/docs/projects.md.
import { Canvas, color } from "../src";

const canvas = new Canvas(300, 200);

for (let y = 0; y < canvas.height; y++) {
  for (let x = 0; x < canvas.width; x++) {
    // Red grows to the right and green downwards. Blue comes in rings around the middle.
    const distance = Math.hypot(x - canvas.width / 2, y - canvas.height / 2);
    const blue = (1 + Math.cos(distance / 4)) / 2;
    canvas.writePixel(x, y, color(x / canvas.width, y / canvas.height, blue));
  }
}

// The default export is the picture.
export default canvas;
