// The job behind the gallery of the user's projects.
import { messageOf } from "../message-of";
import type { ProjectCard } from "../protocol";
import type { Job } from "./job";

/** Shows the last pictures at once, and then draws those that are out of date, one at a time. */
export const projects: Job<"projects"> = async (_, { studio, signal, emit }) => {
  const cards = studio.projects.cards();
  emit({ cards });

  for (const [index, card] of cards.entries()) {
    if (!card.isBegun) continue;
    const show = (changes: Partial<ProjectCard>): void => {
      cards[index] = { ...card, ...changes };
      emit({ cards });
    };
    const options = { signal, onStart: () => show({ isDrawing: true }) };
    try {
      const picture = await studio.inForeground((build) =>
        studio.projects.refresh(build, studio.subject(card.name), options),
      );
      if (cards[index].isDrawing) show({ picture });
    } catch (error) {
      if (signal.aborted) return;
      show({ error: messageOf(error) });
    }
  }
};
