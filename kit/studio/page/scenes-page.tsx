import type { VNode } from "preact";
import type { Overview } from "../protocol";
import { useTitle } from "./bits";
import { FlightView } from "./flight-view";
import { sceneLink } from "./route";

export function ScenesPage({
  name: wanted,
  overview,
}: {
  name?: string;
  overview: Overview;
}): VNode {
  const { scenes, versions } = overview;
  const name = wanted ?? scenes.find((each) => each === "scenes/first.yml") ?? scenes.at(0);
  const fileName = name?.split("/").at(-1) ?? "Scenes";
  useTitle(fileName);

  return (
    <>
      <div class="heading">
        <div>
          <p class="eyebrow">Scene files, models and projects</p>
          <h1>{fileName}</h1>
        </div>
      </div>
      <nav class="chips" aria-label="Scenes">
        {scenes.map((each) => (
          <a key={each} href={sceneLink(each)} aria-current={each === name && "page"}>
            {each}
          </a>
        ))}
      </nav>
      {name && scenes.includes(name) ? (
        <FlightView
          key={name}
          target={name}
          name={fileName.replace(/\.\w+$/, "")}
          version={`${versions.code} ${versions.scenes[name]}`}
        />
      ) : (
        <p class="quiet" role="status">
          {name && `There is no ${name}. `}Put a scene file in scenes/, and it will show here.
        </p>
      )}
    </>
  );
}
