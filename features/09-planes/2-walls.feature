@chapter-09
Feature: Floors, walls and ceilings

  Background:
    Given floor ← plane()

  @for:Plane.localNormalAt
  Scenario: The normal points up everywhere
    Then local_normal_at(floor, point(0, 0, 0)) = vector(0, 1, 0)
    And local_normal_at(floor, point(-70, 0, 4.5)) = vector(0, 1, 0)

  @for:Plane.localIntersect @for:Plane.localNormalAt
  Scenario: A transform makes a wall of the floor
    Hint: The local methods work in object space alone. Shape has applied the transform already.
    Given set_transform(floor, translation(0, 0, 7) * rotation_x(-π/2))
    Then intersect(floor, ray(point(1, 2, -1), vector(0.6, 0, 0.8))) = [10]
    And normal_at(floor, point(7, 2, 7)) = vector(0, 0, -1)

  @for:Plane.localIntersect @for:Plane.localNormalAt
  Scenario: A plane takes light and shadow like any other shape
    Given w ← world()
    And w.light ← point_light(point(0, 8, 0), color(1, 1, 1))
    And floor.material.specular ← 0
    And floor is added to w
    And ball ← sphere() with:
      | transform | translation(3, 4, 0) |
    And ball is added to w
    Then color_at(w, ray(point(-6, 1, 0), vector(0, -1, 0))) = color(0.82, 0.82, 0.82)
    And color_at(w, ray(point(6, 1, 0), vector(0, -1, 0))) = color(0.1, 0.1, 0.1)

  @property @for:Plane.localNormalAt @for:Plane.localIntersect
  Scenario: A plane can be put anywhere
    Hint: The local normal is the same everywhere, even for a point that is a rounding error below
    the plane.
    Then "The normal points up" holds for 30 inputs:
      """
      Given p ← point(any number * any magnitude, any rounding_error, any number * any magnitude)
      Then local_normal_at(plane(), p) = vector(0, 1, 0)
      """
    And "A plane is hit at any place and size" holds for 80 inputs:
      """
      Given s ← plane()
      And zoom ← any zoom
      And r ← any aimed_ray
      When set_transform(s, zoom * any placement)
      And zoomed ← ray(zoom * r.origin, r.direction)
      And xs ← ahead(sorted(intersect(s, zoomed)))
      Then xs agrees with the reference
      And assuming xs is not empty
      And normal_at(s, position(zoomed, xs[0].t)) agrees with the reference
      """
    And "A plane is lit and shadowed from either side" holds for 40 inputs:
      """
      Given w ← world(objects=[plane(transform=any placement, material=any surface), any shape], lights=[any light])
      Then color_at(w, any aimed_ray) agrees with the reference within 0.001
      """
