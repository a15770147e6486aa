import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Pixel } from "../../../runtime/parallel/render-error";
import { errorBetween } from "./error-map";
import { bytesOf, type Drawable } from "./screen";

// In pixels of the picture. It is odd, so that one is in the middle.
const SIDE = 9;

/** What one side of the loupe shows: a picture round the pixel, or only that pixel's colour. */
export type Specimen = Drawable | readonly number[] | undefined;

export function colorIn(specimen: Specimen, { x, y }: Pixel): readonly number[] | undefined {
  if (!(specimen instanceof Element)) return specimen;
  const [red, green, blue, alpha] = bytesOf(specimen, { x, y, width: 1, height: 1 });
  return alpha > 0 ? [red, green, blue] : undefined;
}

export function Loupe({
  pixel,
  yours,
  reference,
}: {
  pixel: Pixel;
  yours: Specimen;
  reference: Specimen;
}): VNode {
  const [own, right] = [colorIn(yours, pixel), colorIn(reference, pixel)];
  const error = own && right && errorBetween(own, right);
  return (
    <div class="loupe">
      <Lens name="Yours" specimen={yours} pixel={pixel} color={own} />
      {reference && <Lens name="Reference" specimen={reference} pixel={pixel} color={right} />}
      {error !== undefined && (
        <p class="quiet">
          Pixel {pixel.x}, {pixel.y}{" "}
          {error === 0 ? "is the same in both." : `is off by ${error} of 255.`}
        </p>
      )}
    </div>
  );
}

function Lens(props: {
  name: string;
  specimen: Specimen;
  pixel: Pixel;
  color?: readonly number[];
}): VNode {
  const { name, specimen, pixel, color } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    context.clearRect(0, 0, SIDE, SIDE);
    if (!color) return;
    context.fillStyle = `rgb(${color.join(" ")})`;
    const half = (SIDE - 1) / 2;
    if (specimen instanceof Element) context.drawImage(specimen, half - pixel.x, half - pixel.y);
    else context.fillRect(0, 0, SIDE, SIDE);
  });
  return (
    <figure>
      <span class={specimen instanceof Element ? "lens marked" : "lens"}>
        <canvas ref={canvas} width={SIDE} height={SIDE} />
      </span>
      <span>
        {name}
        <code>{color?.join(", ") ?? "no colour"}</code>
      </span>
    </figure>
  );
}
