@chapter-11
Feature: How much is reflected

  The surface of the water reflects a red ball and shows a green pebble. Both have only ambient light.

  Background:
    Given w ← world()
    And w.light ← point_light(point(0, 20, 0), color(1, 1, 1))
    And water ← plane() with:
      | material.color            | (0, 0, 1) |
      | material.diffuse          | 0         |
      | material.specular         | 0         |
      | material.refractive_index | 4/3       |
    And ball ← sphere() with:
      | transform         | translation(0, 6, 8) |
      | material.color    | (1, 0, 0)            |
      | material.ambient  | 1                    |
      | material.diffuse  | 0                    |
      | material.specular | 0                    |
    And pebble ← sphere() with:
      | transform         | translation(0, -8, 6) |
      | material.color    | (0, 1, 0)             |
      | material.ambient  | 1                     |
      | material.diffuse  | 0                     |
      | material.specular | 0                     |
    And water is added to w
    And ball is added to w
    And pebble is added to w
    And r ← ray(point(0, 3, -4), vector(0, -0.6, 0.8))
    And comps ← prepare_computations(intersection(5, water), r)

  @for:schlick
  Scenario: Seen head on, glass reflects 4 percent
    Given ball ← glass_sphere()
    When comps ← prepare_computations(intersection(4, ball), ray(point(0, 5, 0), vector(0, -1, 0)))
    Then schlick(comps) = 0.04

  @for:schlick
  Scenario: The reflectance rises towards grazing angles
    Hint: With r0 for the reflectance head on, it is r0 + (1 - r0)(1 - cos)⁵. The cosine here is 0.28.
    When comps ← prepare_computations(intersection(25, water), ray(point(0, 7, 0), vector(0, -0.28, 0.96)))
    Then schlick(comps) = 1/49 + 48/49 * 0.72 * 0.72 * 0.72 * 0.72 * 0.72

  @for:schlick
  Scenario: From inside, it is the angle outside that counts
    Hint: When n1 > n2, use the cosine of the refracted ray. It is 0.6 here, not 0.8.
    Given drop ← glass_sphere() with:
      | material.refractive_index | 4/3 |
    And xs ← intersections(-1.6:drop, 0:drop)
    When comps ← prepare_computations(xs[1], ray(point(0, 1, 0), vector(0.6, 0.8, 0)), xs)
    Then schlick(comps) = 1/49 + 48/49 * 0.01024

  @for:schlick
  Scenario: Between two materials, only the ratio of their indices counts
    Hint: The far side is not always air. Use n1 / n2, never n1 alone.
    Given drop ← glass_sphere() with:
      | material.refractive_index | 2 |
    And around ← glass_sphere()
    And xs ← intersections(-9:around, -1.6:drop, 0:drop, 9:around)
    When comps ← prepare_computations(xs[2], ray(point(0, 1, 0), vector(0.6, 0.8, 0)), xs)
    Then schlick(comps) = 1/49 + 48/49 * 0.01024
    And refracted_direction(comps) = vector(0.8, 0.6, 0)

  @for:schlick
  Scenario: Under total internal reflection the reflectance is 1
    Given ball ← glass_sphere()
    And xs ← intersections(-0.6:ball, 0.6:ball)
    When comps ← prepare_computations(xs[1], ray(point(0, 0.8, 0), vector(0, 0, 1)), xs)
    Then schlick(comps) = 1

  @for:bouncedColor
  Scenario: A surface that only reflects, or only lets through, gives that colour in full
    Hint: The Fresnel reflectance applies only when a material is both reflective and transparent.
    When water.material.reflective ← 0.8
    Then bounced_color(w, comps, 3) = color(0.8, 0, 0)
    When water.material.reflective ← 0
    And water.material.transparency ← 0.5
    Then bounced_color(w, comps, 3) = color(0, 0.5, 0)

  @for:bouncedColor
  Scenario: A surface that does both weights them by Schlick's approximation
    Hint: The reflected colour is weighted by schlick(), and the refracted one by 1 minus that.
    Given water has:
      | material.reflective   | 0.8 |
      | material.transparency | 0.5 |
    And reflectance ← 1/49 + 48/49 * 0.01024
    Then bounced_color(w, comps, 3) = color(0.8 * reflectance, 0.5 * (1 - reflectance), 0)

  @property @for:schlick @for:bouncedColor
  Scenario: Any glass divides the light between two rays
    Hint: Schlick's formula needs no special case for equal indices. Under total internal
    reflection, all the weight goes to the reflected colour.
    Then "The reflectance is right going in and coming out" holds for 120 inputs:
      """
      Given s ← sphere(material=any glass)
      And around ← sphere(material=any of [any glass, material(transparency=1), s.material])
      And r ← ray(point(any number from -0.99 to 0.99, 0, -5), vector(0, 0, 1))
      And through ← intersect(s, r)
      And xs ← [intersection(0, around), through[0], through[1]]
      When comps ← prepare_computations(xs[any integer from 1 to 2], r, xs)
      Then schlick(comps) agrees with the reference
      """
    And "Only a surface that has both colours weights them" holds for 100 inputs:
      """
      Given s ← any of [sphere(transform=any placement), plane(transform=any placement)]
      And s.material.reflective ← any of [any fraction, any fraction, 0, 1, 0.02]
      And s.material.transparency ← any of [any fraction, any fraction, 0, 1, 0.02]
      And s.material.refractive_index ← any of [any refractive_index, any refractive_index, 1]
      And w ← world(objects=[any backdrop], lights=[any light])
      And origin ← any of [any far_point, any near_point, s.transform * point(0.4, any sign * 0.2, 0.8)]
      And r ← ray_through(origin, s.transform * point(0, 0, 0.8))
      And xs ← intersect(s, r)
      And comps ← prepare_computations(hit(xs), r, xs)
      Then bounced_color(w, comps, any integer from 0 to 3) agrees with the reference within 0.001
      """
