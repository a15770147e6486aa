@chapter-05
Feature: Where a ray meets a sphere

  @for:solveQuadratic
  Scenario: A quadratic has two roots, a double root or none
    Then solve_quadratic(1, -7, 10) = [2, 5]
    And solve_quadratic(1, 6, 9) = [-3, -3]
    And solve_quadratic(1, 2, 5) is empty

  @for:solveQuadratic
  Scenario: The roots are divided by 2a, whatever a is
    Hint: x / 2 * a multiplies by a. It needs brackets: x / (2 * a).
    Then solve_quadratic(4, -4, -15) = [-1.5, 2.5]

  @for:solveQuadratic
  Scenario: The smaller root comes first when a is negative too
    Hint: Dividing by a negative number swaps the order. Cones will need this.
    Then solve_quadratic(-2, 2, 12) = [-2, 3]

  @for:Sphere.localIntersect
  Scenario Outline: A ray that <does> intersects the unit sphere at <first> and <second>
    Hint: Give both intersections, the smaller first, even those behind the origin: glass needs them.
    Given s ← sphere()
    When xs ← local_intersect(s, ray(<origin>, <direction>))
    Then xs = [<first>, <second>]
    And xs[0].object is the same object as s
    And xs[1].object is the same object as s

    Examples:
      | does                | origin            | direction         | first | second |
      | aims at the centre  | point(-7, 0, 0)   | vector(1, 0, 0)   | 6     | 8      |
      | passes off centre   | point(0.6, 3, 0)  | vector(0, -1, 0)  | 2.2   | 3.8    |
      | just touches        | point(1, 0, -4)   | vector(0, 0, 1)   | 4     | 4      |
      | starts inside       | point(0, 0, 0.25) | vector(0, 0, 1)   | -1.25 | 0.75   |
      | points away         | point(0, 3, 0)    | vector(0, 1, 0)   | -4    | -2     |
      | has a longer stride | point(4, -6, 12)  | vector(-2, 3, -6) | 13/7  | 15/7   |

  @for:Sphere.localIntersect
  Scenario: A ray that passes by has no intersections
    Then local_intersect(sphere(), ray(point(0.8, 0.8, -4), vector(0, 0, 1))) is empty

  @property @for:solveQuadratic @for:Sphere.localIntersect
  Scenario: Any ray meets the sphere on its surface
    Hint: Compare with 0 itself, not with EPSILON: a short direction makes a, b and the discriminant
    tiny.
    Then "A quadratic has the same roots at any scale" holds for 120 inputs:
      """
      Given k ← any magnitude
      Then solve_quadratic(any nonzero * k, any number * k, any number * k) agrees with the reference
      """
    And "A hit lies on the surface" holds for 200 inputs:
      """
      Given s ← sphere()
      And unit ← any local_ray
      And r ← ray(unit.origin, unit.direction * any magnitude)
      When xs ← local_intersect(s, r)
      Then xs agrees with the reference
      And assuming xs is not empty
      And magnitude(position(r, xs[any integer from 0 to 1].t) - point(0, 0, 0)) = 1
      """
