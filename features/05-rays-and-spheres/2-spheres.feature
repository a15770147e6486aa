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

  @for:Shape.intersect
  Scenario: A shape sees the ray in its own space
    Hint: To move the shape one way, move the ray the other way: use this.inverse.
    Given s ← test_shape()
    And set_transform(s, translation(1, 2, 3) * scaling(2, 4, 0.5))
    When intersect(s, ray(point(5, -2, 4), vector(1, 1, 1)))
    Then s.saved_ray.origin = point(2, -1, 2)
    And s.saved_ray.direction = vector(0.5, 0.25, 2)

  @for:Shape.intersect @for:Sphere.localIntersect @for:solveQuadratic
  Scenario: On a stretched and moved sphere, t is still a distance in the world
    Hint: In object space the direction is not of length 1, so a is not 1. Check / (2 * a).
    Given s ← sphere()
    And set_transform(s, translation(10, 1, 0) * scaling(3, 1, 2))
    Then intersect(s, ray(point(0, 1, 0), vector(1, 0, 0))) = [7, 13]
    And intersect(s, ray(point(0, 0, -5), vector(0, 0, 1))) is empty

  @for:Shape.intersect @for:solveQuadratic
  Scenario: A huge sphere is hit like any other
    Hint: A big shape makes the local direction short and the discriminant tiny. Compare it with 0.
    Given s ← sphere()
    And set_transform(s, scaling(100000, 100000, 100000))
    Then intersect(s, ray(point(0, 0, -300000), vector(0, 0, 1))) = [200000, 400000]
