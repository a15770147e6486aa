import { refreshOverlay } from "../project/overlay";
import { currentWorkspace } from "../workspace/changes";

export function overlay(): void {
  refreshOverlay(currentWorkspace("overlay"));
}
