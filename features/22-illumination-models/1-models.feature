@chapter-22
Feature: A choice of models

  Background: p is a point by itself. In w, a ray comes down to the origin, on a slab that is 2 thick.
    Given m ← material() with:
      | color     | (0.9, 0.5, 0.2) |
      | diffuse   | 0.7             |
      | specular  | 0.6             |
      | roughness | 0.3             |
    And up ← vector(0, 1, 0)
    And p ← patch(m, up, vector(0.6, 0.8, 0), 1, 1.5)
    And across ← vector(-2, 2, 1) / 3
    And low ← vector(12, 3, 4) / 13
    And behind ← vector(-12, -1, 12) / 17
    And slab ← cube() with:
      | transform          | translation(0, -1, 0) * scaling(50, 1, 50) |
      | material.color     | (0.9, 0.5, 0.2)                            |
      | material.diffuse   | 0.7                                        |
      | material.specular  | 0.6                                        |
      | material.roughness | 0.3                                        |
    And w ← world()
    And slab is added to w
    And r ← ray(point(3, 4, 0), vector(-0.6, -0.8, 0))
    And xs ← intersect_world(w, r)
    And black ← color(0, 0, 0)
    And white ← color(1, 1, 1)

  @for:diffuseTerm
  Scenario: Bouknight's surfaces are only diffuse
    Hint: The cosine counts as 0 for a light behind the surface.
    Then lit(illumination("bouknight"), p, across) = color(0.42, 0.23333, 0.09333)
    And lit(illumination("bouknight"), p, behind) = black

  @for:halvingPower
  Scenario: A power that halves a cosine
    Hint: Take logarithms of both sides of cos(angle) ^ power = 0.5.
    Then halving_power(π / 3) = 1
    And halving_power(π / 4) = 2

  @for:PhongModel.lit
  Scenario: Phong adds a white highlight round the light's reflection
    Hint: Its power is the halvingPower of twice the half angle.
    Then lit(illumination("phong"), p, across) = color(0.88769, 0.70103, 0.56103)

  @for:PhongModel.lit
  Scenario: Phong's highlight ends at a right angle, and at the horizon
    Then lit(illumination("phong"), p, low) = color(0.14538, 0.08077, 0.03231)
    And lit(illumination("phong"), p, vector(-1, 0, 0)) = black

  @for:PhongModel.lit
  Scenario: A light that shines in your eyes still lights the floor, in Phong's model
    Hint: The normal decides what is in front. The eye has no say.
    Then lit(illumination("phong"), p, vector(-12, 3, 4) / 13) = color(0.34616, 0.28154, 0.23308)

  @for:directLighting
  Scenario: Every light adds its ambient term and what the model makes of it
    Hint: Both are multiplied by the light's intensity.
    Given point_light(point(-4, 4, 2), color(1, 0.5, 2)) is added to w
    And point_light(point(0, 9, 0), color(0.3, 0.3, 0.3)) is added to w
    Then direct_lighting(w, prepare_computations(xs[0], r, xs), illumination("bouknight")) = color(0.726, 0.26167, 0.27467)

  @for:directLighting
  Scenario: The direction to a light starts at the hit, and the normal says which side it is on
    Hint: lightv is the light's position minus the point. Here it is more than a right angle from eyev.
    Given point_light(point(-10, 3, 5), white) is added to w
    And moved ← ray(point(5, 4, 1), vector(-0.6, -0.8, 0))
    And ys ← intersect_world(w, moved)
    Then direct_lighting(w, prepare_computations(ys[0], moved, ys), illumination("bouknight")) = color(0.23538, 0.13077, 0.05231)

  @for:directLighting
  Scenario: A shadow leaves the ambient light
    Given point_light(point(-4, 4, 2), white) is added to w
    And blocker ← sphere() with:
      | transform | translation(-2, 2, 1) |
    And blocker is added to w
    Then direct_lighting(w, prepare_computations(xs[0], r, xs), illumination("bouknight")) = color(0.09, 0.05, 0.02)

  @for:shadeHit
  Scenario: A material with a model is shaded by it
    Hint: shadeHit grows here. If there is a modelOf the material, return what shadeByModel gives.
    Given point_light(point(-4, 4, 2), white) is added to w
    And slab.material.model ← illumination("bouknight")
    Then color_at(w, r) = color(0.51, 0.28333, 0.11333)
