import type { VNode } from "preact";
import { Problem, useTitle } from "./bits";
import { Prose } from "./prose";
import { useJob } from "./use-job";

export function GlossaryPage(): VNode {
  const { news, error } = useJob("glossary", {}, { lingers: true });
  useTitle("Glossary");
  return (
    <article class="lesson">
      <h1>Glossary</h1>
      <Problem title="The glossary cannot be read" text={error} />
      <Prose html={news.glossary ?? ""} />
    </article>
  );
}
