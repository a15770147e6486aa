@chapter-22
Feature: Tinted glass

  Background: A ray comes down to the origin, on the top of a slab that is 2 thick.
    Given slab ← cube() with:
      | transform          | translation(0, -1, 0) * scaling(50, 1, 50) |
      | material.color     | (0.9, 0.5, 0.2)                            |
      | material.diffuse   | 0.7                                        |
      | material.specular  | 0.6                                        |
      | material.roughness | 0.3                                        |
    And w ← world()
    And slab is added to w
    And r ← ray(point(3, 4, 0), vector(-0.6, -0.8, 0))
    And xs ← intersect_world(w, r)
    And white ← color(1, 1, 1)

  @for:transmittance
  Scenario: Twice the distance squares the transmittance
    Hint: It is exp(-absorption · distance).
    Then transmittance(color(0.5, 0.1, 2), 1) = color(0.60653, 0.90484, 0.13534)
    And transmittance(color(0.5, 0.1, 2), 2) = color(0.36788, 0.81873, 0.01832)

  @for:transmittance
  Scenario: What is not absorbed goes on for ever
    Hint: 0 times Infinity is NaN.
    Then transmittance(color(0.5, 0, 2), infinity) = color(0, 1, 0)

  @for:indirectLighting
  Scenario: The ray that goes into the glass fades on its way through
    Hint: The refracted ray is in mediaAt(comps).after, and starts from comps.underPoint.
    Given slab.material.transparency ← 1
    And slab.material.refractive_index ← 1.5
    And slab.material.absorption ← color(0.5, 0.1, 0)
    Then indirect_lighting(w, prepare_computations(xs[0], r, xs), white, white) = [color(-0.73434, 0.06317, 0), 2]

  @for:indirectLighting
  Scenario: A ray that cannot get out is mirrored back through the glass
    Hint: The reflected ray is in mediaAt(comps).before, and starts from comps.overPoint.
    Given slab.material.transparency ← 1
    And slab.material.refractive_index ← 2
    And slab.material.absorption ← color(0.5, 0.1, 0)
    And slab.transform ← translation(0, 4, 0) * scaling(50, 4, 50)
    And ys ← intersect_world(w, r)
    Then indirect_lighting(w, prepare_computations(ys[1], r, ys), white, white) = [color(-0.00404, 0.2943, 0), 1]

  @property @for:transmittance @for:indirectLighting @for:directLighting
  Scenario: Any medium absorbs over any distance
    Hint: Each channel has its own rate, and any of them may be 0.
    Then "Two stretches in a row absorb as much as their sum" holds for 80 inputs:
      """
      Given rates ← any absorption
      And a ← any of [any positive, any positive * 1000, any positive * 0.001, 0, infinity]
      And b ← any positive
      Then transmittance(rates, a) agrees with the reference
      And transmittance(rates, a) * transmittance(rates, b) = transmittance(rates, a + b)
      """
    And "Each ray fades in its own medium" holds for 50 inputs:
      """
      Given s ← any tinted_solid
      And w ← world(objects=[s, any tinted_solid], sky=WHITE)
      And r ← ray_through(any of [any far_point, any far_point, any near_point], s.transform * point(0, 0, 0.1))
      When xs ← intersect_world(w, r)
      And assuming hit(xs) is set
      And comps ← prepare_computations(hit(xs), r, xs)
      Then [indirect_lighting(w, comps, any color, any color), shade_hit(w, comps, 2)] agrees with the reference within 0.0001
      """
    And "The ambient term does not fade under water" holds for 10 inputs:
      """
      Given pool ← cube(transform=scaling(4, 4, 4), material=any tinted_glass, casts_shadow=false)
      And pebble ← sphere(material=material(color=any color, ambient=0.5, diffuse=0))
      And w ← world(objects=[pool, pebble], lights=[any high_light])
      And r ← ray(point(0, 3, 0), vector(0, -1, 0))
      When xs ← intersect_world(w, r)
      Then direct_lighting(w, prepare_computations(hit(xs), r, xs), illumination("bouknight")) agrees with the reference
      """
