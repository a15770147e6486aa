@chapter-15
Feature: Where a ray meets a triangle

  @for:faceNormal
  Scenario: A triangle works out its edges and its unit normal when it is made
    Hint: Cross the second edge with the first, and normalise.
    Given t ← triangle(point(1, 1, 2), point(5, 1, 2), point(1, 4, 6))
    Then t.e1 = vector(4, 0, 0)
    And t.e2 = vector(0, 3, 4)
    And t.normal = vector(0, 0.8, -0.6)

  @for:Triangle.localIntersect
  Scenario Outline: A ray <does> intersects at <t>, with u = <u> and v = <v>
    Hint: Pass u and v to the Intersection: u goes with p2 and v with p3. Both sides can be hit.
    Given t ← triangle(point(1, 1, 2), point(5, 1, 2), point(1, 3, 2))
    When xs ← local_intersect(t, ray(<origin>, <direction>))
    Then xs = [<t>]
    And xs[0].u = <u>
    And xs[0].v = <v>
    And xs[0].object is the same object as t

    Examples:
      | does             | origin             | direction        | t  | u    | v    |
      | from the front   | point(2, 2, -3)    | vector(0, 0, 1)  | 5  | 0.25 | 0.5  |
      | from the back    | point(3, 1.2, 6)   | vector(0, 0, -1) | 4  | 0.5  | 0.1  |
      | aslant           | point(0, 5.5, -4)  | vector(1, -2, 3) | 2  | 0.25 | 0.25 |
      | that points away | point(2, 2, 5)     | vector(0, 0, 1)  | -3 | 0.25 | 0.5  |
      | near p2          | point(4.2, 1.2, 0) | vector(0, 0, 1)  | 2  | 0.8  | 0.1  |
      | near p3          | point(1.4, 2.6, 0) | vector(0, 0, 1)  | 2  | 0.1  | 0.8  |

  @for:Triangle.localIntersect
  Scenario Outline: A ray that <does> misses
    Hint: Inside the triangle u and v are at least 0, and u + v is at most 1.
    Given t ← triangle(point(1, 1, 2), point(5, 1, 2), point(1, 3, 2))
    Then local_intersect(t, ray(<origin>, <direction>)) is empty

    Examples:
      | does                     | origin             | direction       |
      | passes the edge p1 to p2 | point(2, 0.9, 0)   | vector(0, 0, 1) |
      | passes the edge p1 to p3 | point(0.9, 2, 0)   | vector(0, 0, 1) |
      | passes the edge p2 to p3 | point(3.2, 2.1, 0) | vector(0, 0, 1) |
      | runs alongside the face  | point(0, 2, 1)     | vector(1, 0, 0) |
      | runs in the face's plane | point(0, 2, 2)     | vector(1, 0, 0) |

  @for:Triangle.localIntersect
  Scenario: A ray through an edge hits, so that no crack shows between neighbours
    Hint: The limits themselves are inside: miss only when u < 0, v < 0 or u + v > 1.
    Given t ← triangle(point(1, 1, 2), point(5, 1, 2), point(1, 3, 2))
    Then local_intersect(t, ray(point(3, 2, 0), vector(0, 0, 1))) = [2]
    And local_intersect(t, ray(point(3, 1, 0), vector(0, 0, 1))) = [2]
    And local_intersect(t, ray(point(1, 2, 0), vector(0, 0, 1))) = [2]
    And local_intersect(t, ray(point(5, 1, 0), vector(0, 0, 1))) = [2]

  @for:Triangle.localIntersect
  Scenario: A tiny triangle can be hit
    Hint: The determinant shrinks with the triangle's area, so comparing it with EPSILON makes
    fine meshes vanish. Only 0 means "parallel".
    Given t ← triangle(point(0, 0, 0), point(0.00001, 0, 0), point(0, 0.00001, 0))
    Then local_intersect(t, ray(point(0.000002, 0.000003, -2), vector(0, 0, 1))) = [2]

  @for:Triangle.localIntersect
  Scenario: A triangle with no area is never hit
    Hint: Its determinant is 0, and NaN slips through every test of the form "miss if u < 0".
    Given t ← triangle(point(0, 0, 0), point(1, 1, 0), point(2, 2, 0))
    Then local_intersect(t, ray(point(1, 1, -2), vector(0, 0, 1))) is empty

  @property @for:faceNormal @for:Triangle.localIntersect
  Scenario: Any ray meets or misses any triangle
    Hint: The determinant may have either sign, and any size but 0. So may t.
    Then "The normal has unit length, and is at right angles to both edges" holds for 50 inputs:
      """
      Given zoom ← any zoom
      When tri ← triangle(zoom * any point, zoom * any point, zoom * any point)
      Then tri.normal agrees with the reference
      And magnitude(tri.normal) = 1
      And [dot(tri.normal, tri.e1), dot(tri.normal, tri.e2)] = [0, 0]
      """
    And "A ray hits the point that it is aimed at, if that is inside the edges" holds for 160 inputs:
      """
      Given tri ← any triangle
      And u ← any of [any inner_weight, any number from -0.2 to 1.2, any margin, 0.999]
      And v ← any of [any inner_weight, any number from -0.2 to 1.2, any margin, 1 - u + any margin]
      And d ← any direction
      And t ← any nonzero * any of [1, 1, 1000, 0.000001]
      And assuming abs(dot(d, tri.normal)) > 0.001
      When r ← ray(tri.p1 + u * tri.e1 + v * tri.e2 - t * d, d)
      Then local_intersect(tri, r) agrees with the reference
      """
    And "A triangle is hit at any scale, and wherever it is moved" holds for 60 inputs:
      """
      Given zoom ← any zoom
      And tri ← triangle(zoom * any point, zoom * any point, zoom * any point)
      And target ← tri.p1 + any inner_weight * tri.e1 + any inner_weight * tri.e2
      And eye ← zoom * any far_point
      Then intersect(tri, ray_through(eye, target)) agrees with the reference
      When set_transform(tri, any scaling * any rotation)
      Then intersect(tri, ray_through(eye, tri.transform * target)) agrees with the reference
      """
