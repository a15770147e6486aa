// The jobs behind a lesson's live figures, and the picture of its failing scenario.
import { failurePictureOf } from "../../figures/failure-picture";
import { FigureSession } from "../../figures/session";
import type { Job } from "./job";

export const figures: Job<"figures"> = (_, { studio, signal, emit, onSteer }) =>
  new Promise((resolve, reject) => {
    const end = (): void => {
      onSteer(() => {});
      session.stop();
    };
    const onError = (error: unknown): void => {
      end();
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
    signal.addEventListener("abort", () => resolve(end()));
    emit({ isReady: true });
  });

export const failurePicture: Job<"failurePicture"> = async (request, { studio, signal, emit }) => {
  const failure = studio.checker.failureIn(request.chapter);
  emit({ svg: failure && (await failurePictureOf(failure, studio.build(), signal)) });
};
