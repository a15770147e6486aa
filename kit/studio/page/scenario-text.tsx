import type { VNode } from "preact";
import type { ScenarioLine } from "../protocol";

/** A scenario as its feature file has it, with the line at which it stopped marked. */
export function ScenarioText({ lines }: { lines: readonly ScenarioLine[] }): VNode {
  return (
    <ol class="scenario">
      {lines.map(({ keyword, text, table, docString, isFailing }) => (
        <li>
          <span class="keyword">{keyword}</span>{" "}
          <span>{isFailing ? <mark>{text}</mark> : text}</span>
          {table && (
            <table>
              {table.map((row) => (
                <tr>
                  {row.map((cell) => (
                    <td>{cell}</td>
                  ))}
                </tr>
              ))}
            </table>
          )}
          {docString !== undefined && <pre>{docString}</pre>}
        </li>
      ))}
    </ol>
  );
}
