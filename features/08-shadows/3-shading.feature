@chapter-08
Feature: Shadows without acne

  Background:
    Given w ← world()
    And w.light ← point_light(point(0, 6, 0), color(1, 1, 1))
    And ball ← sphere() with:
      | transform         | translation(0, 0, 10) * scaling(2, 2, 2) |
      | material.color    | (1, 0.5, 0.25)                           |
      | material.diffuse  | 0.5                                      |
      | material.specular | 0                                        |
    And ball is added to w
    And blocker ← sphere() with:
      | transform | translation(0, 3, 4) |
    And r ← ray(point(0, 0, 0), vector(0, 0, 1))

  @for:prepareComputations
  Scenario: The over point is just off the surface, on the eye's side
    When comps ← prepare_computations(intersection(8, ball), r)
    Then comps.point.z - comps.over_point.z > 1e-10
    And comps.point.z - comps.over_point.z < 0.0002

  @for:prepareComputations
  Scenario: Seen from inside, the over point is inside
    Hint: Turn the normal round first, and only then step along it.
    When comps ← prepare_computations(intersection(2, ball), ray(point(0, 0, 10), vector(0, 0, 1)))
    Then comps.point.z - comps.over_point.z > 1e-10

  @for:prepareComputations
  Scenario: The over point steps along the normal, not back along the ray
    Hint: A ray that only grazes the surface hardly leaves it by going backwards. Use the normal.
    Given aslant ← ray(point(0, -3, 4), vector(0, 0.6, 0.8))
    When comps ← prepare_computations(intersection(5, ball), aslant)
    Then normalize(comps.over_point - comps.point) = vector(0, 0, -1)

  @for:shadeHit
  Scenario: A hit whose light is blocked gets only the ambient term
    Given blocker is added to w
    Then color_at(w, r) = color(0.1, 0.05, 0.025)

  @for:shadeHit
  Scenario: A rounding error does not put a surface in its own shadow
    The t here is a little too large, as it is for about half of all real hits.
    Hint: Ask whether comps.overPoint is in shadow, not comps.point.
    When comps ← prepare_computations(intersection(8 + 1e-11, ball), r)
    Then shade_hit(w, comps) = color(0.5, 0.25, 0.125)

  @for:shadeHit
  Scenario: Blocking the first light does not block the second
    Hint: Each light needs its own shadow test, inside the loop.
    Given blocker is added to w
    And point_light(point(0, 0, -2), color(0, 0.4, 0.8)) is added to w
    Then color_at(w, r) = color(0.1, 0.17, 0.145)

  @for:shadeHit
  Scenario: Blocking the second light does not block the first
    Hint: Each light needs its own shadow test, inside the loop.
    Given blocker is added to w
    And w.light ← point_light(point(0, 0, -2), color(0, 0.4, 0.8))
    And point_light(point(0, 6, 0), color(1, 1, 1)) is added to w
    Then color_at(w, r) = color(0.1, 0.17, 0.145)

  @for:prepareComputations @for:shadeHit
  Scenario: A light inside a shape illuminates its inside
    Hint: If the inside is in shadow, the over point is on the wrong side of the surface.
    Given w.light ← point_light(point(0, 0, 10), color(1, 1, 1))
    Then color_at(w, ray(point(0, 0, 9), vector(0, 0, 1))) = color(0.6, 0.3, 0.15)

  @for:shadeHit
  Scenario: A point in the light keeps its highlight, as seen from the side
    Hint: Adding the visibility must leave lighting's other arguments as they were: eyev, then normalv.
    Given w ← world()
    And w.light ← point_light(point(0, 0, -10), color(1, 1, 1))
    And shiny ← sphere() with:
      | material.shininess | 2 |
    And shiny is added to w
    When comps ← prepare_computations(intersection(5, shiny), ray(point(0, 3, -5), vector(0, -0.6, 0.8)))
    Then shade_hit(w, comps) = color(1.576, 1.576, 1.576)

  @property @for:prepareComputations @for:shadeHit
  Scenario: Any world has shadows, and no acne
    Hint: The over point is EPSILON off the surface in world space, however large or distant the
    shape is. Each light has a shadow ray of its own.
    Then "The over point is just off the surface, in sight of the eye" holds for 80 inputs:
      """
      Given s ← sphere(transform=any of [identity_matrix, scaling(100, 100, 100), scaling(0.01, 0.01, 0.01)] * any placement)
      And r ← ray_through(s.transform * any of [any far_point, any near_point], s.transform * point(0, 0, 0.8))
      And assuming hit(intersect(s, r)).t > 0.001
      When comps ← prepare_computations(hit(intersect(s, r)), r)
      And offset ← comps.over_point - comps.point
      Then comps agrees with the reference
      And magnitude(offset) < 0.0002
      And normalize(offset) = comps.normalv within 0.01
      And is_shadowed(world(objects=[s]), r.origin, comps.over_point) is false
      """
    And "Each light casts its own shadows" holds for 100 inputs:
      """
      Given w ← world(objects=any list of 2 to 3: any shape, lights=any list of 1 to 3: any light)
      And r ← any aimed_ray
      Then color_at(w, r) agrees with the reference within 0.001
      When w.light ← any light
      Then color_at(w, r) agrees with the reference within 0.001
      """
