@chapter-11
Feature: Reflection

  A grey mirror floor lies under a red ball that has only ambient light.

  Background:
    Given w ← world()
    And w.light ← point_light(point(0, 20, 0), color(1, 1, 1))
    And mirror ← plane() with:
      | material.ambient    | 0.1 |
      | material.diffuse    | 0   |
      | material.specular   | 0   |
      | material.reflective | 0.5 |
    And ball ← sphere() with:
      | transform         | translation(0, 6, 8) |
      | material.color    | (0.8, 0.2, 0)        |
      | material.ambient  | 1                    |
      | material.diffuse  | 0                    |
      | material.specular | 0                    |
    And mirror is added to w
    And ball is added to w
    And r ← ray(point(0, 3, -4), vector(0, -0.6, 0.8))
    And comps ← prepare_computations(intersection(5, mirror), r)

  @for:Computations.reflectv
  Scenario: A ray leaves a mirror at the angle at which it came
    Hint: Reflect the ray's direction, which is the opposite of eyev.
    Then comps.reflectv = vector(0, 0.6, 0.8)

  @for:reflectedColor
  Scenario: A mirror shows what its reflected ray sees, dimmed by how reflective it is
    Then reflected_color(w, comps, 3) = color(0.4, 0.1, 0)

  @for:reflectedColor
  Scenario: A matt surface reflects nothing
    Given mirror.material.reflective ← 0
    Then reflected_color(w, comps, 3) = color(0, 0, 0)

  @for:reflectedColor
  Scenario: The last bounce still counts, and after it there is black
    Then reflected_color(w, comps, 1) = color(0.4, 0.1, 0)
    And reflected_color(w, comps, 0) = color(0, 0, 0)

  @for:reflectedColor
  Scenario: A rounding error does not make a mirror reflect itself
    Hint: Start the reflected ray at comps.overPoint.
    When comps ← prepare_computations(intersection(5 + 1e-11, mirror), r)
    Then reflected_color(w, comps, 3) = color(0.4, 0.1, 0)

  @for:reflectedColor
  Scenario: A mirror does not tint what it reflects
    Given mirror.material.color ← color(0, 0, 1)
    Then reflected_color(w, comps, 3) = color(0.4, 0.1, 0)

  @property @for:Computations.reflectv @for:reflectedColor
  Scenario: Any mirror reflects any ray
    Hint: A mirror works from inside too, and a faint one still reflects. Each hit has a reflectv of
    its own.
    Then "A ray leaves at the angle at which it came" holds for 60 inputs:
      """
      Given s ← any of [sphere(transform=any placement), plane(transform=any placement)]
      And origin ← any of [any far_point, any near_point, s.transform * point(0.4, any sign * 0.2, 0.8)]
      And r ← ray_through(origin, s.transform * point(0, 0, 0.8))
      And xs ← intersect(s, r)
      And comps ← prepare_computations(hit(xs), r, xs)
      Then comps.reflectv agrees with the reference
      And dot(comps.reflectv, comps.normalv) = dot(comps.eyev, comps.normalv)
      """
    And "A mirror shows what its reflected ray sees" holds for 80 inputs:
      """
      Given s ← any of [sphere(transform=any placement), plane(transform=any placement)]
      And s.material ← any of [any mirror, any glass, material(reflective=0.01), material(reflective=1)]
      And w ← world(objects=[any backdrop], lights=[any light])
      And origin ← any of [any far_point, any near_point, s.transform * point(0.4, any sign * 0.2, 0.8)]
      And r ← ray_through(origin, s.transform * point(0, 0, 0.8))
      And xs ← intersect(s, r)
      And comps ← prepare_computations(hit(xs), r, xs)
      Then reflected_color(w, comps, any integer from 0 to 7) agrees with the reference within 0.001
      """
