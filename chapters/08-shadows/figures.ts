import { figure, panel, plot, polar, radians, spaced } from "../common/figures";

export const shadowRays = figure({
  alt: "A light, a ball and a floor. Shadow rays run from points of the floor towards the light. Those that meet the ball on the way start in its shadow, and the others reach the light.",
  parameters: {
    across: { label: "Place of the light", value: -2.5, min: -4, max: 4 },
    height: { label: "Height of the ball", value: 1.7, min: 0.8, max: 2.8 },
  },
  draw({ across, height }, { isShadowed, point, Ray, scaling, Sphere, World }) {
    const view = panel({ x: [-5.5, 6.5], y: [-0.8, 5] });
    const light = point(across, 4.2, 0);
    const ball = new Sphere({ transform: scaling(0.8, 0.8, 0.8).translate(0, height, 0) });
    const world = new World({ objects: [ball] });
    view.surface([-6, 0], [7, 0]);
    const dark = spaced(-6, 7, 261).filter((x) => isShadowed(world, light, point(x, 0, 0)));
    if (dark.length > 0)
      view.line([dark[0], 0], [dark[dark.length - 1], 0], {
        width: 6,
        label: "in shadow",
        side: "below",
        offset: 16,
      });
    view.circle([0, height], 0.8, { fill: "surface" });
    for (const x of spaced(-4.5, 5.5, 9)) {
      const from = point(x, 0, 0);
      const ray = new Ray(from, light.minus(from));
      if (isShadowed(world, light, from)) view.ray(ray, ball.intersect(ray)[0].t, { color: "ink" });
      else view.ray(ray, 1 - 0.75 / ray.direction.magnitude(), { color: "light", width: 1.3 });
    }
    view.light(light);
    return view;
  },
});

export const whatBlocks = figure({
  alt: "A shadow ray starts at the point p, where t is 0, and reaches the light q, where t is 1. Of three balls on its line, one is behind p and one is beyond the light. Only the one between them blocks the light.",
  parameters: { place: { label: "Place of the light", value: 5, min: 1, max: 8.5 } },
  draw({ place }, { isShadowed, point, Ray, scaling, Sphere, World }) {
    const view = panel({ x: [-3.5, 9.3], y: [-1.6, 1.3] });
    const [from, light] = [point(0, 0, 0), point(place, 0, 0)];
    view.guide([-4, 0], [10, 0]);
    for (const x of [-2, 2.5, 7.3]) {
      const ball = new Sphere({ transform: scaling(0.7, 0.7, 0.7).translate(x, -0.25, 0) });
      const blocks = isShadowed(new World({ objects: [ball] }), light, from);
      const color = blocks ? "surface" : "guide";
      const label = blocks ? "in the way" : x < 0 ? "behind the point" : "beyond the light";
      view.circle([x, -0.25], 0.7, { color, fill: color, label, side: "below" });
    }
    view.ray(new Ray(from, light.minus(from)), 1 - 0.35 / place, { color: "light" });
    view.point(from, { label: "$*p*$, $t = 0$", offset: 19 });
    view.light(light, { label: "$*q*$, $t = 1$" });
    return view;
  },
});

export const acrossAShadow = figure({
  alt: "A graph of a floor's brightness along a line that passes through a shadow. Outside the shadow it follows a smooth hill. Inside, it drops to the level of the ambient term, and not to zero.",
  parameters: { ambient: { label: "Ambient", value: 0.2, min: 0, max: 0.4 } },
  draw(
    { ambient },
    { isShadowed, lighting, point, PointLight, scaling, Sphere, vector, WHITE, World },
  ) {
    const chart = plot({
      x: [-6, 6],
      y: [0, 1.2],
      xLabel: "place on the floor",
      yLabel: "brightness",
      xTicks: [-6, -3, 0, 3, 6],
      yTicks: [0, 0.5, 1],
    });
    const light = new PointLight(point(-2.5, 4.2, 0), WHITE);
    const transform = scaling(0.8, 0.8, 0.8).translate(0, 1.7, 0);
    const ball = new Sphere({ transform, material: { ambient, diffuse: 0.7, specular: 0 } });
    const [world, up] = [new World({ objects: [ball] }), vector(0, 1, 0)];
    const brightness = (x: number, visibility: number): number =>
      lighting(ball.material, ball, light, point(x, 0, 0), up, up, visibility).red;
    const visibilityAt = (x: number): number =>
      isShadowed(world, light.position, point(x, 0, 0)) ? 0 : 1;
    chart.rectangle([-6, 0], [6, ambient], { width: 0, fill: "surface" });
    chart.graph((x) => brightness(x, 1), { color: "guide", width: 1.2, dashed: true });
    chart.graph((x) => brightness(x, visibilityAt(x)), { color: "light", samples: 241 });
    chart.label([-2.5, brightness(-2.5, 1)], "$v = 1$", { color: "light", side: "above" });
    chart.label([2, ambient], "$v = 0$", { color: "light", side: "above" });
    chart.label([-4.5, ambient], "the ambient term", { color: "surface", side: "above" });
    return chart;
  },
});

export const acne = figure({
  alt: "A surface, hugely magnified. On the left, computed hits lie a little above or below it, and the shadow rays of those below are blocked by the surface itself. On the right, each is first moved by epsilon along the normal, and all the rays are clear.",
  parameters: { lift: { label: "ε, in rounding errors", value: 3, min: 0, max: 4 } },
  draw({ lift }, { hit, point, Ray, scaling, Sphere, vector }) {
    const ground = new Sphere({ transform: scaling(500, 500, 500).translate(0, -500, 0) });
    const error = 0.4;
    const hits = [0.5, -1, 0.8, -0.7, -0.9, 0.4].map((off, i) =>
      point(0.7 + 0.9 * i, off * error, 0),
    );
    const toLight = vector(...polar(1, radians(55)));
    return [0, lift * error].map((epsilon, index) => {
      const title = index === 0 ? "From the point" : "From the over point";
      const view = panel({ x: [-0.3, 6.7], y: [-1.2, 2.9], width: 1 / 2, title });
      view.rectangle([0, -1], [6.4, 0], { width: 0, fill: "surface" });
      view.line([0, 0], [6.4, 0], { color: "surface" });
      for (const each of hits) {
        const ray = new Ray(each.plus(vector(0, epsilon, 0)), toLight);
        const blocker = hit(ground.intersect(ray));
        if (epsilon > 0) {
          const label = each === hits[0] ? "$ε *n*$" : "";
          view.arrow(each, ray.origin, { color: "normal", width: 1.3, label, along: 0.45 });
          view.point(each, { color: "guide", fill: "paper", radius: 3 });
        }
        view.ray(ray, blocker?.t ?? 1.2, { color: blocker ? "wrong" : "light" });
      }
      if (index === 0) view.label([3.2, -0.72], "blocked by their own surface", { color: "wrong" });
      return view;
    });
  },
});
