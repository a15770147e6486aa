// What do ten times the triangles cost?
import { mediansOf, renderIn } from "./command";
import { knotScene, USUAL_MODEL } from "./scenes";
import { inScratchFolder } from "./scratch";

const ROUNDS = 3;
const COUNTS = [USUAL_MODEL, 100_000, 1_000_000];

export async function benchScaling(): Promise<void> {
  console.log("A knot of smooth triangles from an OBJ file, at 1200 × 1200");
  await inScratchFolder((folder) => {
    const scenes = COUNTS.map((count) => knotScene(folder, count));
    const figures = mediansOf(
      ROUNDS,
      scenes.map((scene) => () => renderIn(folder, scene)),
    );
    figures.forEach(({ whole, loading, tracing, megabytes }, i) => {
      const times = `loading ${loading.toFixed(2)} s, tracing ${tracing.toFixed(2)} s`;
      console.log(`  ${COUNTS[i]}: ${times}, ${whole.toFixed(2)} s in all, ${megabytes} MB`);
    });

    const [usual, tenth, million] = figures;
    console.log(
      `  Ten times the triangles: ${(million.loading / tenth.loading).toFixed(1)} times the loading,`,
      `${(million.tracing / tenth.tracing).toFixed(2)} times the tracing`,
    );
    console.log(
      `  A million take ${(million.whole / usual.whole).toFixed(1)} times as long in all as ${USUAL_MODEL}`,
    );
  });
}
