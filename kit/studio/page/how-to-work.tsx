import type { VNode } from "preact";
import type { ChapterCard } from "../protocol";
import { chapterLink } from "./route";
import { useStored } from "./use-stored";

/** Open on the first visit, and until it is folded away. */
export function HowToWork({ current, isKit }: { current?: ChapterCard; isKit: boolean }): VNode {
  const [isOpen, setIsOpen] = useStored(localStorage, "how-to-work", true);
  const lesson = current ? <a href={chapterLink(current.number)}>the lesson</a> : "the lesson";
  return (
    <details
      class="panel how-to-work"
      open={isOpen}
      onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}
    >
      <summary>How to work</summary>
      <ol>
        {isKit ? (
          <li>
            <strong>Make a workspace</strong> with <code>rtc-kit new my-tracer</code>, and start the
            studio there. Here all is solved.
          </li>
        ) : (
          <li>
            <strong>Read</strong> a step of {lesson}. Beside it is the function to write next.
          </li>
        )}
        <li>
          <strong>Write</strong> it in your own editor: a click on a file's name opens it there.
        </li>
        <li>
          <strong>Save.</strong> Scenarios tick off as they pass, and your code draws each picture
          that you earn.
        </li>
      </ol>
    </details>
  );
}
