@chapter-18
Feature: A light with a size

  Background:
    Given panel ← area_light(point(1, 5, -2), vector(6, 0, 0), 3, vector(0, 2, 4), 2, color(1, 1, 1))

  @for:AreaLight.pointOnLight
  Scenario Outline: Without jitter, each cell shines from its middle
    Hint: uvec and vvec are the edges of one cell, not of the whole light.
    Then panel.uvec = vector(2, 0, 0)
    And panel.vvec = vector(0, 1, 2)
    And panel.samples = 6
    And panel.position = point(4, 6, 0)
    And point_on_light(panel, <u>, <v>) = <point>

    Examples:
      | u | v | point             |
      | 0 | 0 | point(2, 5.5, -1) |
      | 2 | 0 | point(6, 5.5, -1) |
      | 1 | 1 | point(4, 6.5, 1)  |

  @for:AreaLight.pointOnLight
  Scenario: Each point takes two fresh numbers, the one for u first
    Hint: Call jitterBy.next() twice. With one number for both, every point is on its cell's diagonal.
    Given panel.jitter_by ← sequence(0.1, 0.75, 0.5, 0)
    Then point_on_light(panel, 2, 1) = point(5.2, 6.75, 1.5)
    And point_on_light(panel, 2, 1) = point(6, 6, 0)
