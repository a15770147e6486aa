@chapter-07
Feature: What a ray sees in a world

  Background:
    Given w ← world()
    And w.light ← point_light(point(0, 6, 0), color(1, 1, 1))
    And far ← sphere() with:
      | transform | translation(0, 0, 101) |
    And ball ← sphere() with:
      | transform         | translation(0, 0, 10) * scaling(2, 2, 2) |
      | material.color    | (1, 0.5, 0.25)                           |
      | material.diffuse  | 0.5                                      |
      | material.specular | 0                                        |
    And far is added to w
    And ball is added to w
    And r ← ray(point(0, 0, 0), vector(0, 0, 1))

  @for:intersectWorld
  Scenario: The intersections of all the objects come in one list, in order
    Hint: Gather them all, and then let intersections() put them in order.
    When xs ← intersect_world(w, r)
    Then xs = [8, 12, 100, 102]
    And xs[0].object is the same object as ball
    And intersect_world(world(), r) is empty

  @for:intersectWorld
  Scenario: Intersections behind the ray stay in the list
    Hint: Leave it to hit() to pass over them. Chapter 11 needs them.
    Then intersect_world(w, ray(point(0, 0, 11), vector(0, 0, 1))) = [-3, 1, 89, 91]

  @for:prepareComputations
  Scenario: A hit from outside
    Given off_centre ← ray(point(1.2, 0, 0), vector(0, 0, 1))
    When comps ← prepare_computations(intersection(8.4, ball), off_centre)
    Then comps.t = 8.4
    And comps.object is the same object as ball
    And comps.point = point(1.2, 0, 8.4)
    And comps.eyev = vector(0, 0, -1)
    And comps.normalv = vector(0.6, 0, -0.8)
    And comps.inside is false

  @for:prepareComputations
  Scenario: From inside, the normal is turned round to face the eye
    Hint: The eye is inside when the outward normal points away from it: their dot product is negative.
    Given from_within ← ray(point(1.2, 0, 10), vector(0, 0, 1))
    When comps ← prepare_computations(intersection(1.6, ball), from_within)
    Then comps.inside is true
    And comps.normalv = vector(-0.6, 0, -0.8)
    And comps.eyev = vector(0, 0, -1)

  @for:prepareComputations @stricter
  Scenario: The ray's other intersections are kept with the hit
    Hint: Hand xs on to the constructor of Computations. Chapter 11 needs them.
    Given xs ← intersect_world(w, r)
    When comps ← prepare_computations(xs[0], r, xs)
    Then comps.xs = [8, 12, 100, 102]

  @for:shadeHit
  Scenario: A hit is lit by the world's light, in the material of the object that was hit
    When comps ← prepare_computations(intersection(8, ball), r)
    Then shade_hit(w, comps) = color(0.5, 0.25, 0.125)

  @for:shadeHit
  Scenario: The highlight depends on where the eye is
    Hint: lighting() takes the eye vector first and the normal second.
    Given ball.material.specular ← 0.4
    And from_below ← ray(point(0, -3, 4), vector(0, 0.6, 0.8))
    When comps ← prepare_computations(intersection(5, ball), from_below)
    Then shade_hit(w, comps) = color(0.9, 0.65, 0.525)

  @for:shadeHit
  Scenario: Every light contributes
    Hint: Loop over world.lights, and add up what lighting() gives for each.
    Given point_light(point(0, 0, -2), color(0, 0.4, 0.8)) is added to w
    When comps ← prepare_computations(intersection(8, ball), r)
    Then shade_hit(w, comps) = color(0.5, 0.37, 0.245)

  @for:shadeHit
  Scenario: With no lights a hit is black
    Hint: Start the sum from black. Even the ambient term needs a light.
    When comps ← prepare_computations(intersection(8, ball), r)
    Then shade_hit(world(), comps) = color(0, 0, 0)

  @for:colorAt
  Scenario: A ray that hits nothing sees black
    Then color_at(w, ray(point(0, 0, 0), vector(0, 1, 0))) = color(0, 0, 0)
    And color_at(w, ray(point(0, 0, 0), vector(0, 0, -1))) = color(0, 0, 0)

  @for:colorAt
  Scenario: A ray sees the nearest object
    Then color_at(w, r) = color(0.5, 0.25, 0.125)

  @for:colorAt
  Scenario: A ray does not see what is behind it
    Hint: Shade hit(xs), which is not always xs[0].
    Given far has:
      | material.color    | (0, 0.3, 0.7) |
      | material.ambient  | 1             |
      | material.diffuse  | 0             |
      | material.specular | 0             |
    Then color_at(w, ray(point(0, 0, 50), vector(0, 0, 1))) = color(0, 0.3, 0.7)

  @property @for:intersectWorld @for:prepareComputations @for:shadeHit @for:colorAt
  Scenario: Any ray sees any world
    Hint: Make a new list and a new Computations for each call, and leave the world as it is. Its
    objects and lights may change between calls. These spheres cast no shadows, so chapter 8 will
    not change their colours.
    Then "All the intersections come in order, at any scale" holds for 40 inputs:
      """
      Given zoom ← any zoom
      And w ← world(objects=any list of 0 to 7: sphere(transform=zoom * any small_move))
      And r ← any ray
      Then intersect_world(w, ray(zoom * r.origin, r.direction)) agrees with the reference
      """
    And "A ray meets the world as it is now" holds for 30 inputs:
      """
      Given s ← sphere(transform=any placement)
      And w ← world(objects=[s])
      And r ← any aimed_ray
      Then intersect_world(w, r) agrees with the reference
      When set_transform(s, any placement)
      And sphere(transform=any small_move) is added to w
      Then intersect_world(w, r) agrees with the reference
      """
    And "The normal faces the eye, however the ray comes" holds for 80 inputs:
      """
      Given s ← sphere(transform=any placement)
      And v ← any unit_vector
      And tangent ← cross(v, any vector)
      And direction ← normalize(s.transform * (tangent + v * any sign * any of [3, 1, 0.03, 0.001]))
      And t ← any positive * any of [1, 1, -1, 1000, 0.001]
      And r ← ray(s.transform * (point(0, 0, 0) + v) - direction * t, direction)
      When comps ← prepare_computations(intersection(t, s), r)
      Then comps agrees with the reference
      And dot(comps.normalv, comps.eyev) > 0
      """
    And "The hit is passed on to normalAt" holds for 4 inputs:
      """
      Given i ← intersection_with_uv(1, hit_probe(), any positive, any positive)
      Then prepare_computations(i, ray(point(0, 0, -2), vector(0, 0, 1))).normalv agrees with the reference
      """
    And "A hit's colour is the sum of its lighting by each light" holds for 40 inputs:
      """
      Given s ← any shadowless_sphere
      And a ← any light
      And b ← any light
      And r ← ray_through(any far_point, s.transform * point(0, 0, 0.5))
      And c ← prepare_computations(hit(intersect(s, r)), r)
      When by_a ← lighting(s.material, a, c.over_point, c.eyev, c.normalv)
      And by_b ← lighting(s.material, b, c.over_point, c.eyev, c.normalv)
      Then shade_hit(world(objects=[s], lights=[a, b]), c) = by_a + by_b within 0.002
      """
    And "A ray sees the nearest surface, in the lights as they are now" holds for 50 inputs:
      """
      Given w ← any shadowless_world
      And r ← any aimed_ray
      Then color_at(w, r) agrees with the reference within 0.002
      When w.lights ← any list of 0 to 2: any light
      Then color_at(w, r) agrees with the reference within 0.002
      """
