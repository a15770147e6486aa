import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { FailingScenario } from "../protocol";
import { pictureOf } from "./safe-svg";
import { useJob } from "./use-job";

/** What a chapter's failing scenario expected against what it got, if that can be drawn. */
export function FailurePicture({
  chapter,
  failing: { place, lines, error },
}: {
  chapter: number;
  failing: FailingScenario;
}): VNode | null {
  const version = JSON.stringify([place, lines, error]);
  const { svg } = useJob("failurePicture", error ? { chapter } : undefined, { version }).news;
  const picture = useMemo(() => (svg ? pictureOf(svg) : undefined), [svg]);
  return picture ? <figure class="failure-picture">{picture.node}</figure> : null;
}
