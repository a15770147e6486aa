@chapter-15
Feature: Smooth triangles

  Background:
    Given n1 ← vector(0, 0, -1)
    And n2 ← vector(1, 0, 0)
    And n3 ← vector(0, 1, 0)
    And t ← smooth_triangle(point(0, 0, 0), point(11, 0, 0), point(0, 11, 0), n1, n2, n3)

  @for:SmoothTriangle.localNormalAt
  Scenario: The corners' normals are interpolated with the hit's barycentric coordinates
    Hint: u is the weight of n2 and v is the weight of n3. The weight of n1 is 1 - u - v.
    When n ← local_normal_at(t, point(2, 3, 0), intersection_with_uv(1, t, 2/11, 3/11))
    Then normalize(n) = vector(2/7, 3/7, -6/7)

  @for:SmoothTriangle.localNormalAt
  Scenario: Without a hit, the normal is that of the face
    Then normalize(local_normal_at(t, point(2, 3, 0))) = vector(0, 0, -1)

  @for:prepareComputations
  Scenario: Shading uses the u and v of the hit, not those of the first intersection
    Hint: Give normalAt the hit itself: not xs[0], and not nothing.
    Given r ← ray(point(2, 3, -4), vector(0, 0, 1))
    And xs ← intersections(-9:sphere(), intersect(t, r)[0])
    When comps ← prepare_computations(xs[1], r, xs)
    Then comps.normalv = vector(2/7, 3/7, -6/7)

  @for:Composite.intersectChildren @for:intersectWorld
  Scenario: u and v survive the way out of a group and a world
    Hint: Pass on the children's own Intersection objects. A copy of t and object loses u and v.
    Given w ← world()
    And group() of [t] is added to w
    When xs ← intersect_world(w, ray(point(2, 3, -4), vector(0, 0, 1)))
    Then xs[0].u = 2/11
    And xs[0].v = 3/11

  @property @for:SmoothTriangle.localNormalAt
  Scenario: Any hit on a smooth triangle has its own normal
    Hint: A u or v of 0 is a hit like any other. Make a new vector, and leave the corners' normals
    as they are.
    Then "The normal is a blend of the corners' normals" holds for 100 inputs:
      """
      Given tri ← any smooth_triangle
      And u ← any of [any fraction, any fraction, 0, 1]
      And v ← (1 - u) * any of [any fraction, any fraction, 0, 1]
      And p ← tri.p1 + u * tri.e1 + v * tri.e2
      And assuming magnitude(tri.n1 * (1 - u - v) + tri.n2 * u + tri.n3 * v) > 0.01
      Then normalize(local_normal_at(tri, p, intersection_with_uv(1, tri, u, v))) agrees with the reference
      And normalize(local_normal_at(tri, p)) agrees with the reference
      """
    And "The hit's u and v reach the shading, through groups and transforms" holds for 50 inputs:
      """
      Given tri ← any smooth_triangle
      And set_transform(tri, any of [identity_matrix, any placement])
      And mesh ← group(group(tri), transform=any placement)
      And p ← tri.p1 + any inner_weight * tri.e1 + any inner_weight * tri.e2
      And r ← ray_through(any far_point, mesh.transform * tri.transform * p)
      When xs ← intersect_world(world(objects=[mesh]), r)
      And assuming xs.count = 1
      Then prepare_computations(xs[0], r, xs) agrees with the reference
      """
