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
