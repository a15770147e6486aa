@chapter-13
Feature: Cones

  Background:
    Given infinite ← cone()
    And funnel ← cone() with:
      | minimum | -0.25 |
      | maximum | 3     |
      | closed  | true  |

  @for:Cone.radiusAt
  Scenario: A cone is as wide as it is far from its tip
    Then radius_at(infinite, 3) = 3
    And radius_at(infinite, -0.25) = 0.25

  @for:Cone.wallCrossings
  Scenario Outline: A ray that <does> intersects the wall at <ts>
    Hint: It is the sphere's equation with every y term subtracted, and no - 1.
    Then distances(wall_crossings(infinite, ray(<origin>, <direction>))) = <ts>

    Examples:
      | does                      | origin          | direction        | ts        |
      | is level                  | point(3, 5, -9) | vector(0, 0, 1)  | [5, 13]   |
      | climbs gently             | point(-9, 0, 0) | vector(2, 1, 0)  | [3, 9]    |
      | falls through both halves | point(3, 8, 4)  | vector(0, -1, 0) | [3, 13]   |
      | passes between them       | point(3, 1, -9) | vector(0, 0, 1)  | []        |

  @for:Cone.wallCrossings
  Scenario: A ray that is parallel to the wall intersects it once
    At t = 1 the ray is at (0, 2, -2), which is on the cone.
    Hint: With a = 0 the equation is bt + c = 0, so t = -c / b. The book's -c / 2b is a misprint:
    the point that it gives is not on the cone.
    Then wall_crossings(infinite, ray(point(0, 1, -3), vector(0, 1, 1))) = [1]

  @for:Cone.wallCrossings
  Scenario: A ray that is parallel to the wall but for a rounding error still finds its intersection
    Hint: a can be a rounding error away from 0, where the usual formula loses all its digits. Take a for 0
    when it is tiny beside the direction's squared length.
    When ts ← wall_crossings(infinite, ray(point(-1.8, 1, -2.4), vector(0.6, 1, 0.8) * 0.1))
    Then ts = [10]

  @for:Cone.wallCrossings
  Scenario: A ray that is parallel to the wall and stays beside it misses
    Hint: Both a and b are 0 here, and there is nothing to divide by.
    Then wall_crossings(infinite, ray(point(2, 0, 0), vector(0, 1, 1))) is empty

  @for:Cone.wallCrossings
  Scenario: A large cone is hit like a small one
    Hint: A large cone makes the local direction short, and a is tiny though the ray is level.
    Judge a against the direction's squared length, not against EPSILON.
    Given set_transform(infinite, scaling(1000, 1000, 1000))
    When xs ← intersect(infinite, ray(point(-3000, 1000, 0), vector(1, 0, 0)))
    Then distances(xs) = [2000, 4000]

  @for:RoundShape.intersectCaps
  Scenario: A cap wider than 1 reaches all the way to the wall
    Hint: x² + z² is a squared distance, so compare it with the square of radiusAt(y).
    Then distances(local_intersect(funnel, ray(point(2.5, 10, 0), vector(0, -1, 0)))) = [7, 7.5]

  @for:RoundShape.intersectCaps
  Scenario: A cap narrower than 1 reaches no further than the wall
    Hint: Each cap has its own radius, and x² + z² must be compared with its square.
    Then distances(intersect_caps(funnel, ray(point(0.4, -5, 0), vector(0, 1, 0)))) = [8]
    And distances(intersect_caps(funnel, ray(point(0.2, -5, 0), vector(0, 1, 0)))) = [4.75, 8]

  @for:RoundShape.intersectCaps
  Scenario: An end at infinity has no cap, even on a closed shape
    Hint: There t is infinite, and so is the radius. Pass over a t that is not finite.
    Given infinite.closed ← true
    Then intersect_caps(infinite, ray(point(0, 0, 0), vector(1, 2, 1))) is empty

  @for:Cone.wallNormalAt
  Scenario: The wall's normal leans towards the tip's level, on both halves
    Hint: The y of the normal is as large as the distance from the axis, and has the other sign than y.
    Then normalize(wall_normal_at(infinite, point(3, 5, -4))) = vector(3, -5, -4) / √50
    And normalize(wall_normal_at(infinite, point(-3, -5, 4))) = vector(-3, 5, 4) / √50

  @for:RoundShape.localNormalAt
  Scenario: The outer ring of a wide cap has the cap's normal
    Hint: A cone's cap does not have radius 1. Ask radiusAt.
    Then normalize(local_normal_at(funnel, point(2, 3, -2))) = vector(0, 1, 0)
    And normalize(local_normal_at(funnel, point(0.1, -0.25, 0))) = vector(0, -1, 0)
    And normalize(local_normal_at(funnel, point(0, 0.5, 0.5))) = vector(0, -√2/2, √2/2)
    And normalize(local_normal_at(funnel, point(2.9, 2.9, 0))) = vector(√2/2, -√2/2, 0)

  @property @for:Cone.radiusAt @for:Cone.wallCrossings @for:Cone.wallNormalAt @for:RoundShape.intersectCaps @for:RoundShape.localNormalAt
  Scenario: A cone can be cut anywhere, and capped
    Hint: Both cuts may be on one side of the tip, or one may be at the tip. Each cap has its own
    radius. Judge whether a and b are 0 in a way that works for a direction of any length.
    Then "A crossing is as far from the axis as from the tip's level" holds for 100 inputs:
      """
      Given s ← any of [cone(), any cut_cone]
      And unit ← any local_ray
      And r ← ray(unit.origin, unit.direction * any magnitude)
      When ts ← distances(wall_crossings(s, r))
      Then ts agrees with the reference
      And assuming ts is not empty
      And p ← position(r, ts[0])
      And sqrt(p.x * p.x + p.z * p.z) = radius_at(s, p.y)
      """
    And "A ray parallel to the wall crosses it once, and one nearly so twice" holds for 60 inputs:
      """
      Given direction ← rotation_y(any angle) * vector(1, any sign * any of [1, any nearly_one], 0)
      And r ← ray(any point, direction * any magnitude)
      Then distances(wall_crossings(cone(), r)) agrees with the reference
      """
    And "The normal is at right angles to the wall" holds for 40 inputs:
      """
      Given y ← any nonzero * any of [1, 1, 1000, 0.001]
      And p ← rotation_y(any angle) * point(y, y, 0)
      When n ← normalize(wall_normal_at(cone(), p))
      Then [radius_at(cone(), y), n] agrees with the reference
      And dot(n, p - point(0, 0, 0)) = 0
      """
    And "A cone is hit between its cuts, as they are now" holds for 80 inputs:
      """
      Given s ← any of [any cut_cone, any cut_cone, any endless_cone]
      And unit ← any local_ray
      And r ← ray(unit.origin, unit.direction * any magnitude)
      Then [sorted(intersect_caps(s, r)), sorted(local_intersect(s, r))] agrees with the reference
      When s.minimum ← any number from -2 to -0.1
      And s.maximum ← any number from 0.1 to 2
      And s.closed ← true
      Then sorted(local_intersect(s, r)) agrees with the reference
      """
    And "A ray beside a cone's rim meets the right part" holds for 80 inputs:
      """
      Given s ← any cut_cone
      And y ← any of [s.minimum, s.maximum]
      And radius ← radius_at(s, y) * any nearly_one
      And assuming radius > 0.01
      And target ← rotation_y(any angle) * point(radius, y + any of [0, 0.002, -0.002], 0)
      And direction ← any direction
      Then sorted(local_intersect(s, ray(target - direction * 2, direction))) agrees with the reference
      """
    And "A cone's cap and wall keep their normals right up to the rim" holds for 100 inputs:
      """
      Given s ← any cut_cone
      And s.closed ← true
      And gap ← any of [0.09, 0.001, 0.00003]
      And rim ← any of [s.minimum, s.maximum]
      And assuming radius_at(s, rim) > 0.09
      And y ← min(s.maximum - gap, max(s.minimum + gap, rim))
      And turn ← rotation_y(any angle)
      And on_wall ← turn * point(radius_at(s, y) + any rounding_error, y, 0)
      And on_cap ← turn * point(any of [radius_at(s, rim) - gap, 0], rim + any rounding_error, 0)
      Then [normalize(local_normal_at(s, on_wall)), normalize(local_normal_at(s, on_cap))] agrees with the reference
      When s.closed ← false
      Then normalize(local_normal_at(s, on_wall)) agrees with the reference
      """
    And "A cone has its normals at any place and size" holds for 60 inputs:
      """
      Given s ← any of [any cut_cone, any cut_cone, any endless_cone]
      And zoom ← any zoom
      And r ← any aimed_ray
      When set_transform(s, zoom * any placement)
      And zoomed ← ray(zoom * r.origin, r.direction)
      And xs ← ahead(sorted(intersect(s, zoomed)))
      Then xs agrees with the reference
      And assuming xs is not empty
      And normal_at(s, position(zoomed, xs[0].t)) agrees with the reference
      """
