@chapter-17
Feature: Asking less

  lattice(10) is a world of 1,000 balls of radius 0.25, at the whole numbers from 0 to 9 on each axis.

  Background:
    Given near ← sphere() with:
      | transform | translation(0, 0, 4) |
    And far ← cube() with:
      | transform | translation(0, 0, 9) |
    And w ← world()
    And far is added to w
    And near is added to w
    And r ← ray(point(0, 0, 0), vector(0, 0, 1))

  @for:keepClosestHit
  Scenario: The closest hit stays, and shortens the interval
    Given q ← closest_hit_query()
    When report(q, 8, far)
    And report(q, 3, near)
    And report(q, 5, near)
    Then q.hit = intersection(3, near)
    And q.t_max = 3

  @for:keepAnyHit
  Scenario: Any hit ends the traversal, if it casts a shadow
    Given q ← any_hit_query()
    And near.casts_shadow ← false
    When report(q, 0.3, near)
    Then q.hit is nothing
    And q.t_max = 1
    When report(q, 0.8, far)
    Then q.hit = intersection(0.8, far)
    And q.t_max = -infinity

  @for:nearestHit
  Scenario: The nearest hit is the first that is not behind the origin
    Then nearest_hit(w, r) = intersection(3, near)
    And nearest_hit(w, ray(point(0, 0, 4.5), vector(0, 0, 1))) = intersection(0.5, near)
    And nearest_hit(w, ray(point(0, 0, 6), vector(0, 0, 1))) = intersection(2, far)
    And nearest_hit(w, ray(point(0, 0, 11), vector(0, 0, 1))) is nothing

  @for:nearestHit
  Scenario: Planes, and shapes with only the book's three methods, are found too
    Given wall ← plane() with:
      | transform | translation(0, -2, 0) |
    And pipe ← cylinder() with:
      | transform | translation(7, 0, 0) |
      | minimum   | -1                   |
      | maximum   | 1                    |
    And wall is added to w
    And group() of [pipe] is added to w
    Then nearest_hit(w, ray(point(0, 0, 0), vector(0, -1, 0))) = intersection(2, wall)
    And nearest_hit(w, ray(point(0, 0, 0), vector(1, 0, 0))) = intersection(6, pipe)

  @for:keepClosestHit
  Scenario: Of two surfaces in the very same place, the one that was added first shows
    Hint: Brute force keeps them in order, but a BVH may visit either first. Ask comesBefore.
    Given deep ← cube() with:
      | transform | translation(0, 0, 10) * scaling(2, 2, 2) |
    And deep is added to w
    Then nearest_hit(w, ray(point(0, 0, 6), vector(0, 0, 1))).object is the same object as far
    When w ← world()
    And deep is added to w
    And far is added to w
    Then nearest_hit(w, ray(point(0, 0, 6), vector(0, 0, 1))).object is the same object as deep

  @for:nearestHit @for:sahSplit @for:BVH.traverse
  Scenario: Among a thousand balls, a ray is tested against one or two
    Hint: Shorten the interval at every hit, and take the nearer child first.
    Given w ← lattice(10)
    When start_counting()
    Then nearest_hit(w, ray(point(3, 6, -5), vector(0, 0, 1))).t = 4.75
    And shape_tests() < 3
    And box_tests() < 40

  @for:anyHit
  Scenario: Only what lies between t = 0 and t = 1 blocks a light
    Then any_hit(w, ray(point(0, 0, 0), vector(0, 0, 3.5))) is true
    And any_hit(w, ray(point(0, 0, 0), vector(0, 0, 2.5))) is false
    And any_hit(w, ray(point(0, 0, 6), vector(0, 0, 1.5))) is false

  @for:anyHit @for:keepAnyHit
  Scenario: A shadow ray goes through what casts no shadow, and stops at the first thing that does
    Hint: Setting tMax to -Infinity keeps the traversal out of every other box.
    Given near.casts_shadow ← false
    Then any_hit(w, ray(point(0, 0, 0), vector(0, 0, 6))) is false
    And any_hit(w, ray(point(0, 0, 0), vector(0, 0, 20))) is true
    When start_counting()
    Then any_hit(lattice(10), ray(point(3, 6, -5), vector(0, 0, 20))) is true
    And shape_tests() = 1

  @for:intersectCsg
  Scenario: A CSG shape reports only the surface of the combined solid
    Given bite ← sphere() with:
      | transform | translation(0, 0, -1) |
    And carved ← csg("difference", cube(), bite) with:
      | transform | translation(0, 0, 5) |
    When xs ← reported_hits(carved, ray(point(0, 0, 0), vector(0, 0, 1)))
    Then xs = [5, 6]
    And xs[0].object is the same object as bite
    And reported_hits(carved, ray(point(0, 4, 0), vector(0, 0, 1))) is empty

  @for:intersectCsg
  Scenario: Intersections behind the origin still tell a CSG shape what the ray is in
    Hint: Traverse the operands from -Infinity to Infinity, whatever the query's interval.
    Given inner ← sphere() with:
      | transform | scaling(0.5, 0.5, 0.5) |
    And w ← world()
    And csg("intersection", cube(), inner) is added to w
    Then nearest_hit(w, ray(point(0, 0, -0.75), vector(0, 0, 1))).t = 0.25

  @for:intersectCsg
  Scenario: A CSG shape hands on where a triangle was hit
    Given face ← triangle(point(0, 0, 3), point(2, 0, 3), point(0, 2, 3))
    When xs ← reported_hits(csg("union", face, sphere()), ray(point(1.2, 0.4, 0), vector(0, 0, 1)))
    Then xs[0] = intersection_with_uv(3, face, 0.6, 0.2)

  @property @for:keepClosestHit @for:keepAnyHit @for:nearestHit @for:anyHit @for:intersectCsg
  Scenario: Any query finds what brute force does
    Hint: Every ray needs a new query. Its interval starts at exactly 0, and only hits at exactly
    the same t are a tie. A traversal may begin while another is under way, inside a group.
    Then "A query keeps the closest hit, or the first that casts a shadow" holds for 80 inputs:
      """
      Given a ← sphere(casts_shadow=any boolean)
      And b ← group(cube(transform=translation(1, 0, 0)), casts_shadow=any boolean)[0]
      And q ← any of [closest_hit_query(), any_hit_query()]
      And t ← any number from -0.2 to 1.2
      When report(q, t, a)
      And report(q, any of [any fraction, t - 0.0000001], b)
      And report(q, any fraction, a)
      Then [q.hit, q.t_max] agrees with the reference
      """
    And "A CSG shape reports its surface, however it is nested" holds for 30 inputs:
      """
      Then ahead(reported_hits(any csg, any local_ray)) agrees with the reference
      """
    And "The nearest hit is found among any shapes, wherever they are now" holds for 20 inputs:
      """
      Given w ← world(objects=any list of 1 to 3: any shape)
      And r ← ray_through(any of [any far_point, any near_point], any near_point)
      Then nearest_hit(w, r) agrees with the reference
      And any_hit(w, ray(r.origin, r.direction * 8)) agrees with the reference
      When set_transform(w.objects[0], any placement)
      And cube(casts_shadow=any boolean) is added to w
      Then nearest_hit(w, r) agrees with the reference
      And any_hit(w, ray(r.origin, r.direction * 8)) agrees with the reference
      """
    And "Trees within trees lose no shape" holds for 20 inputs:
      """
      Given w ← world(objects=any list of 2 to 3: any heap)
      And r ← ray_through(any far_point, w.objects[0][0].transform * point(0, 0, 0))
      Then nearest_hit(w, r) agrees with the reference
      And nearest_hit(w, r) = hit(intersect_world(w, r))
      """
    And "A hit counts however near it is to either end of the interval" holds for 40 inputs:
      """
      Given k ← any of [1, 1000, 1e12]
      And w ← world(objects=[sphere(transform=scaling(k, k, k))])
      And d ← any unit_vector
      And gap ← any of [0.1, 0.000001, -0.000001]
      Then nearest_hit(w, ray(point(0, 0, 0) + d * k * (1 - gap), d)) agrees with the reference
      And any_hit(w, ray(point(0, 0, 0) + d * k * (1 - gap), d * k)) agrees with the reference
      And any_hit(w, ray(point(0, 0, 0), d * k * (1 - gap))) agrees with the reference
      """
    And "Of surfaces in the very same place, the first in the world shows" holds for 30 inputs:
      """
      Given w ← world(objects=any list of 2 to 5: any of [any block, group(any block, any block)])
      Then nearest_hit(w, ray(point(0.5, -0.5, -4), vector(0, 0, 1))) agrees with the reference
      """
