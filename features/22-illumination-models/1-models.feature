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

  @property @for:diffuseTerm @for:halvingPower @for:PhongModel.lit @for:directLighting @for:shadeHit
  Scenario: Any patch is lit from any side, by any lights
    Hint: Use the patch's colour, which may come from a pattern, and not the material's. Lights may
    be of any kind.
    Then "The halving power halves the cosine" holds for 30 inputs:
      """
      Given angle ← any number from 0.002 to 1.5
      Then pow(cos(angle), halving_power(angle)) = 0.5 within 0.000001
      """
    And "Bouknight's and Phong's models" holds for 100 inputs:
      """
      Given normalv ← any unit_vector
      And eyev ← normalize(normalv * any number from 0.05 to 1.5 + cross(normalv, any unit_vector))
      And p ← patch(any rough_material, normalv, eyev, 1, 1.5, color=any color)
      And lightv ← any of [any unit_vector, normalize(normalv * 1.01 + any unit_vector), normalize(any of [reflect(-eyev, normalv), reflect(-eyev, normalv), -eyev] + any unit_vector * 0.2)]
      And assuming abs(dot(lightv, normalv)) > 0.001
      Then [lit(illumination("bouknight"), p, lightv), lit(illumination("phong"), p, lightv)] agrees with the reference within 0.00001
      """
    And "Every light counts, as far as it is not shadowed" holds for 40 inputs:
      """
      Given s ← any modelled_solid
      And blocker ← sphere(transform=translation(any number from -2 to 2, 3.5, any number from -2 to 2))
      And w ← world(objects=[s, blocker], lights=any list of 0 to 3: any high_light)
      And r ← ray_through(any of [any far_point, any far_point, any near_point], s.transform * point(0, 0, 0.1))
      When xs ← intersect_world(w, r)
      And assuming hit(xs) is set
      And comps ← prepare_computations(hit(xs), r, xs)
      Then direct_lighting(w, comps, any model) agrees with the reference within 0.002
      """
    And "A model takes the place of all the book's shading, also in a mirror" holds for 30 inputs:
      """
      Given s ← any modelled_solid
      And ground ← plane(transform=translation(0, -4, 0), material=any mirror)
      And w ← world(objects=[s, ground], lights=any list of 1 to 2: any high_light, sky=any color)
      And r ← ray_through(point(any number, 2, -6), s.transform * point(0, 0, 0))
      And to_image ← ray_through(r.origin, translation(0, -8, 0) * scaling(1, -1, 1) * s.transform * point(0, 0, 0))
      Then [color_at(w, r), color_at(w, to_image)] agrees with the reference within 0.002
      When s.material.model ← any model
      Then color_at(w, r) agrees with the reference within 0.002
      """
