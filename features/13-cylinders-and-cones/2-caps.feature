@chapter-13
Feature: Cutting and capping

  Background:
    Given tube ← cylinder() with:
      | minimum | -1 |
      | maximum | 3  |
    And can ← cylinder() with:
      | minimum | -1   |
      | maximum | 3    |
      | closed  | true |

  @for:RoundShape.intersectCaps
  Scenario: A ray down a closed cylinder intersects both caps
    When xs ← intersect_caps(can, ray(point(0.6, 7, -0.7), vector(0, -2, 0)))
    Then distances(xs) = [2, 4]
    And xs[0].object is the same object as can

  @for:RoundShape.intersectCaps
  Scenario: A cap is a disc, with its rim but no more
    Hint: Find x and z where the ray reaches the cap's height, and compare x² + z² with the radius squared.
    Then intersect_caps(can, ray(point(0.8, 7, 0.8), vector(0, -1, 0))) is empty
    And distances(intersect_caps(can, ray(point(0, 7, 1), vector(0, -1, 0)))) = [4, 8]
    And distances(intersect_caps(can, ray(point(-2, 5, 2), vector(1, -1, -1)))) = [2]

  @for:RoundShape.intersectCaps
  Scenario: Caps behind the ray are reported too
    Then distances(intersect_caps(can, ray(point(0, 0, 0), vector(0, 1, 0)))) = [-1, 3]

  @for:RoundShape.intersectCaps
  Scenario: An open cylinder has no caps, and a level ray meets none
    Then intersect_caps(tube, ray(point(0, 7, 0), vector(0, -1, 0))) is empty
    And intersect_caps(can, ray(point(0, 3, -5), vector(0, 0, 1))) is empty

  @for:RoundShape.localIntersect
  Scenario Outline: A ray <does> intersects the cut tube at <ts>
    Hint: Work out y at each intersection by itself, and keep those strictly between minimum and maximum.
    When xs ← local_intersect(tube, ray(<origin>, <direction>))
    Then distances(xs) = <ts>

    Examples:
      | does                   | origin            | direction        | ts        |
      | through the middle     | point(-4, 2, 0)   | vector(1, 0, 0)  | [3, 5]    |
      | above it               | point(-4, 3.5, 0) | vector(1, 0, 0)  | []        |
      | below it               | point(-4, -2, 0)  | vector(1, 0, 0)  | []        |
      | level with its top     | point(-4, 3, 0)   | vector(1, 0, 0)  | []        |
      | level with its bottom  | point(-4, -1, 0)  | vector(1, 0, 0)  | []        |
      | in at the open top     | point(-2, 5, 0)   | vector(1, -1, 0) | [3]       |
      | out at the open bottom | point(-2, 1, 0)   | vector(1, -1, 0) | [1]       |

  @for:RoundShape.localIntersect
  Scenario: A closed cylinder is crossed at its caps and its wall alike
    Hint: A ray that never intersects the wall may still intersect both caps. Do not return early.
    When xs ← local_intersect(can, ray(point(-2, 5, 0), vector(1, -1, 0)))
    Then distances(xs) = [2, 3]
    And xs[0].object is the same object as can
    And xs[1].object is the same object as can
    And distances(local_intersect(can, ray(point(0.5, 7, 0), vector(0, -1, 0)))) = [4, 8]

  @for:RoundShape.localNormalAt
  Scenario Outline: The normal <where> is <normal>
    Hint: A hit is almost never at exactly the cap's height, so === will not find it.
    Then normalize(local_normal_at(can, <point>)) = <normal>

    Examples:
      | where                        | point                        | normal               |
      | on the wall                  | point(0.6, 2.9, -0.8)        | vector(0.6, 0, -0.8) |
      | on the top                   | point(0.7, 3, -0.6)          | vector(0, 1, 0)      |
      | on the bottom                | point(-0.2, -1, 0.9)         | vector(0, -1, 0)     |
      | a rounding error off the top | point(0.5, 2.9999999999, 0)  | vector(0, 1, 0)      |
      | as far off the bottom        | point(0.5, -0.9999999999, 0) | vector(0, -1, 0)     |

  @property @for:RoundShape.intersectCaps @for:RoundShape.localIntersect @for:RoundShape.localNormalAt
  Scenario: A cylinder can be cut anywhere, and capped
    Hint: Do not compare direction.y with EPSILON: a large cylinder would lose its caps. For the
    normal, take the nearest part. If you use a tolerance instead, more than 0.00001 miscolours the
    rim.
    Then "A cylinder is hit between its cuts, as they are now" holds for 80 inputs:
      """
      Given s ← any of [any cut_cylinder, any cut_cylinder, any endless_cylinder]
      And unit ← any local_ray
      And r ← ray(unit.origin, unit.direction * any magnitude)
      Then [sorted(intersect_caps(s, r)), sorted(local_intersect(s, r))] agrees with the reference
      When s.minimum ← any number from -2 to -0.1
      And s.maximum ← any number from 0.1 to 2
      And s.closed ← true
      Then sorted(local_intersect(s, r)) agrees with the reference
      """
    And "A ray beside a cylinder's rim meets the right part" holds for 80 inputs:
      """
      Given s ← any cut_cylinder
      And y ← any of [s.minimum, s.maximum]
      And radius ← radius_at(s, y) * any nearly_one
      And assuming radius > 0.01
      And target ← rotation_y(any angle) * point(radius, y + any of [0, 0.002, -0.002], 0)
      And direction ← any direction
      Then sorted(local_intersect(s, ray(target - direction * 2, direction))) agrees with the reference
      """
    And "A cylinder's cap and wall keep their normals right up to the rim" holds for 100 inputs:
      """
      Given s ← any cut_cylinder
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
    And "A cylinder has its normals at any place and size" holds for 70 inputs:
      """
      Given s ← any of [any cut_cylinder, any cut_cylinder, any endless_cylinder]
      And zoom ← any zoom
      And r ← any aimed_ray
      When set_transform(s, zoom * any placement)
      And zoomed ← ray(zoom * r.origin, r.direction)
      And xs ← ahead(sorted(intersect(s, zoomed)))
      Then xs agrees with the reference
      And assuming xs is not empty
      And normal_at(s, position(zoomed, xs[0].t)) agrees with the reference
      """
