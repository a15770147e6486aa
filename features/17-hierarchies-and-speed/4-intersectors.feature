@chapter-17
Feature: Intersecting shapes without lists

  reported_hits(shape, ray) gathers, in order, every hit that the shape's intersector reports along the whole line.

  Background:
    Given skew ← translation(1, -2, 3) * rotation_y(0.4) * rotation_x(-0.7) * shearing(0.5, 0.2, 0.3, 0.1, 0.6, 0.4) * scaling(2, 3, 4)
    And slanted ← ray(point(-4, 3, -6), vector(1.1, -0.9, 2))

  @for:MutableRay.transform
  Scenario: A mutable ray is transformed as a ray is, into its inner ray
    Hint: The origin takes the matrix's last column, and the direction does not.
    Given the following matrix M:
      | 2  | 3  | 5 | 7  |
      | -4 | 6  | 9 | -8 |
      | 11 | -2 | 4 | 13 |
      | 0  | 0  | 0 | 1  |
    And p ← mutable_ray(ray(point(2, -3, 5), vector(-2, 4, 3)))
    When moved ← transform(p, M)
    Then to_ray(moved) = ray(point(27, 11, 61), vector(23, 59, -18))
    And moved is the same object as p.inner
    And to_ray(p) = ray(point(2, -3, 5), vector(-2, 4, 3))

  @for:intersectSphere
  Scenario: A sphere reports both intersections, as its transform has placed it
    Hint: Start from toObjectSpace(sphere, ray).
    Given ball ← sphere() with:
      | transform | translation(0, 2, 0) * scaling(1, 1, 3) |
    When xs ← reported_hits(ball, ray(point(0, 2, -1), vector(0, 0, 2)))
    Then xs = [-1, 2]
    And xs[0].object is the same object as ball
    And reported_hits(ball, ray(point(0, 0.9, -5), vector(0, 0, 1))) is empty

  @for:intersectPlane
  Scenario: A plane reports its one intersection, or none
    Given floor ← plane() with:
      | transform | translation(0, -3, 0) |
    Then reported_hits(floor, ray(point(1, 5, 2), vector(3, -2, 1))) = [4]
    And reported_hits(floor, ray(point(1, 5, 2), vector(3, 1, 1))) = [-8]
    And reported_hits(floor, ray(point(1, 5, 2), vector(3, 0, 1))) is empty

  @for:intersectCube
  Scenario Outline: A cube reports where the ray enters and where it leaves
    Hint: A ray that does not move on an axis is between its limits always or never, and 0 / 0 is NaN.
    Then reported_hits(cube(), ray(<origin>, <direction>)) = <ts>

    Examples:
      | origin               | direction             | ts          |
      | point(-5, 0.2, 0.1)  | vector(2, 0.1, -0.1)  | [2, 3]      |
      | point(0.2, 4, 0.1)   | vector(-0.1, -1, 0.1) | [3, 5]      |
      | point(0.2, 0.1, 0.5) | vector(0.1, 0.2, 1)   | [-1.5, 0.5] |
      | point(1, -1, -4)     | vector(0, 0, 1)       | [3, 5]      |
      | point(-3, 0, 0)      | vector(1, 0.4, 0)     | [2, 2.5]    |
      | point(-3, 0, 0)      | vector(1, 0, 0.6)     | []          |
      | point(-1.5, 0, -4)   | vector(0, 0, 1)       | []          |
      | point(0, 1.5, -4)    | vector(0, 0, 1)       | []          |

  @for:intersectSphere @for:intersectPlane @for:intersectCube
  Scenario Outline: An intersector reports what the shape's intersect lists
    Given shape ← <shape> with:
      | transform | skew |
    Then reported_hits(shape, slanted).count = <count>
    And distances(reported_hits(shape, slanted)) = distances(intersect(shape, slanted))

    Examples:
      | shape    | count |
      | sphere() | 2     |
      | plane()  | 1     |
      | cube()   | 2     |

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
