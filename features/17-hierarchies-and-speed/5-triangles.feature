@chapter-17
Feature: Triangles without cracks

  @for:WatertightRay.intersectTriangle
  Scenario Outline: A triangle is hit from either side, with the u and v of chapter 15
    Hint: u comes from the edge function opposite b, and v from the one opposite c. Divide each by the sum of all three.
    Given target ← point(1, 2, 3) + 0.2 * vector(4, 1, -2) + 0.3 * vector(-1, 5, 3)
    When x ← intersect_triangle(point(1, 2, 3), point(5, 3, 1), point(0, 7, 6), ray(target - 3 * <dir>, <dir>))
    Then x.t = 3
    And x.u = 0.2
    And x.v = 0.3

    Examples:
      | dir                |
      | vector(1, -1, 2)   |
      | vector(-1, 1, -2)  |
      | vector(3, 0, 0)    |
      | vector(0.5, -2, 1) |

  @for:WatertightRay.intersectTriangle
  Scenario Outline: A ray just beyond any edge misses, and one on it hits
    Hint: The three edge functions must not differ in sign. A value of 0 goes with either sign.
    Given a ← point(0, 0, 2)
    And b ← point(1, 0, 2)
    And c ← point(0, 0.5, 2)
    Then intersect_triangle(a, b, c, ray(<beyond>, vector(0, 0, 1))) is nothing
    And intersect_triangle(a, c, b, ray(<beyond>, vector(0, 0, 1))) is nothing
    And intersect_triangle(a, b, c, ray(<on>, vector(0, 0, 1))).t = 2
    And intersect_triangle(a, c, b, ray(<on>, vector(0, 0, 1))).t = 2

    Examples:
      | beyond               | on                  |
      | point(0.5, -0.01, 0) | point(0.5, 0, 0)    |
      | point(-0.01, 0.2, 0) | point(0, 0.25, 0)   |
      | point(0.5, 0.26, 0)  | point(0.5, 0.25, 0) |

  @for:WatertightRay.intersectTriangle
  Scenario: A ray in the plane of a triangle misses it
    Hint: All three edge functions are 0, and dividing by their sum gives NaN.
    Then intersect_triangle(point(0, 0, 0), point(1, 0, 0), point(0, 0, 1), ray(point(0.2, 0, -3), vector(0, 0, 1))) is nothing

  @for:WatertightRay.intersectTriangle
  Scenario: No ray slips between two triangles that share an edge
    Hint: Work out each edge function from the edge's two vertices alone, so that both triangles get the same number.
    Then leaks_between(point(-1.3, 0.7, 0.1), point(0.1, -0.9, 0.3), point(0.3, 1.1, 0.7), point(1.7, 0.3, -0.2), point(0.7, 0.9, -5.3)) = 0

  @property @for:WatertightRay.intersectTriangle
  Scenario: Any triangle is hit, and no edge leaks
    Hint: Compare the edge functions with 0 exactly: they shrink with the triangle. Leave a negative
    t to the query.
    Then "A ray hits the point that it is aimed at, if that is inside the edges" holds for 200 inputs:
      """
      Given tri ← any triangle
      And u ← any of [any inner_weight, any number from -0.2 to 1.2, any margin, 0.999]
      And v ← any of [any inner_weight, any number from -0.2 to 1.2, any margin, 1 - u + any margin]
      And d ← any direction
      And assuming abs(dot(d, tri.normal)) > 0.001
      And zoom ← any zoom
      When r ← ray(zoom * (tri.p1 + u * tri.e1 + v * tri.e2 - any number * d), d)
      Then intersect_triangle(zoom * tri.p1, zoom * tri.p2, zoom * tri.p3, r) agrees with the reference
      """
    And "No ray slips through the diagonal of a parallelogram" holds for 8 inputs:
      """
      Given tri ← triangle(any point, any point, any point)
      And eye ← any far_point
      And assuming abs(dot(cross(tri.e1, tri.e2), eye - tri.p1)) > 1
      Then leaks_between(tri.p1, tri.p2, tri.p3, tri.p2 + tri.e2, eye) = 0
      """
