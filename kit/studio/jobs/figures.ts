// The job behind a lesson's live figures.
import { FigureSession } from "../../figures/session";
import type { Job } from "./job";

export const figures: Job<"figures"> = (_, { studio, signal, emit, onSteer }) =>
  new Promise((resolve, reject) => {
    const onError = (error: unknown): void => {
      session.stop();
      onSteer(() => {});
      reject(error);
    };
    const session = new FigureSession(studio.project, () => studio.build(), {
      onDrawing: (drawing) => emit({ drawing }),
      onError,
    });
    onSteer((order) => {
      try {
        session.order(order);
      } catch (error) {
        onError(error);
      }
    });
    signal.addEventListener("abort", () => resolve(session.stop()));
    emit({ isReady: true });
  });
