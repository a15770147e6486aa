@chapter-13
Feature: An endless cylinder

  Background:
    Given infinite ← cylinder()

  @for:Cylinder.wallCrossings
  Scenario Outline: A ray that <does> intersects the wall at <ts>
    Hint: It is the sphere's equation without y.
    Then distances(wall_crossings(infinite, ray(<origin>, <direction>))) = <ts>

    Examples:
      | does              | origin            | direction        | ts          |
      | passes off centre | point(0.6, 9, -3) | vector(0, 0, 1)  | [2.2, 3.8]  |
      | climbs            | point(-6, -2, 8)  | vector(3, 7, -4) | [1.8, 2.2]  |
      | just touches      | point(-4, 0, -1)  | vector(1, 0, 0)  | [4, 4]      |
      | starts inside     | point(0.5, 0, 0)  | vector(-1, 1, 0) | [-0.5, 1.5] |

  @for:Cylinder.wallCrossings
  Scenario: A ray that passes by, or runs along the axis, does not intersect the wall
    Hint: Along the axis a is 0, and solveQuadratic would divide by it.
    Then wall_crossings(infinite, ray(point(1.1, 0, -5), vector(0, 1, 1))) is empty
    And wall_crossings(infinite, ray(point(0.5, 0, 0), vector(0, 1, 0))) is empty
    And wall_crossings(infinite, ray(point(3, 0, 0), vector(0, -1, 0))) is empty

  @for:Cylinder.wallCrossings
  Scenario: A short direction is not taken for one along the axis
    A cylinder scaled by 1000 sees every ray like this.
    Hint: a is a square, so it drops below EPSILON long before the direction does. Compare it with 0.
    When ts ← wall_crossings(infinite, ray(point(-3, 0, 0), vector(0.001, 0, 0)))
    Then distances(ts) = [2000, 4000]

  @for:Cylinder.wallNormalAt
  Scenario: The wall's normal is level, and points away from the axis
    Then normalize(wall_normal_at(infinite, point(-0.6, 7, 0.8))) = vector(-0.6, 0, 0.8)

  @property @for:Cylinder.wallCrossings @for:Cylinder.wallNormalAt
  Scenario: Any ray meets the cylinder's wall 1 from the axis
    Hint: The wall is endless, whatever minimum and maximum are. A ray that is nearly parallel to
    the axis still reaches it.
    Then "A crossing lies on the wall" holds for 140 inputs:
      """
      Given s ← any of [cylinder(), any cut_cylinder]
      And unit ← any local_ray
      And r ← ray(unit.origin, unit.direction * any magnitude)
      When ts ← distances(wall_crossings(s, r))
      Then ts agrees with the reference
      And assuming ts is not empty
      And p ← position(r, ts[any integer from 0 to 1])
      And p.x * p.x + p.z * p.z = 1
      """
    And "A steep ray crosses the wall far away" holds for 30 inputs:
      """
      Given r ← ray(any near_point, vector(any nonzero * any of [0.01, 0.0001], any sign, 0))
      Then distances(wall_crossings(cylinder(), r)) agrees with the reference
      """
    And "The normal points straight away from the axis" holds for 40 inputs:
      """
      Given angle ← any angle
      And p ← point(cos(angle), any number * any magnitude, sin(angle))
      Then normalize(wall_normal_at(cylinder(), p)) = vector(p.x, 0, p.z)
      """
    And "A new cylinder is endless and open" holds for 2 inputs:
      """
      Then cylinder() agrees with the reference
      """
