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

  @property @for:AreaLight.pointOnLight
  Scenario: Any cell of any light has its sample
    Hint: The edges may point anywhere. Every call takes two new numbers, even for a cell that was
    asked before.
    Then "A sample lies as far into its cell as the jitter says" holds for 120 inputs:
      """
      Given panel ← area_light(any point, any direction, any integer from 1 to 9, any direction, any integer from 1 to 9, any color)
      And u ← floor(panel.usteps * any of [0, 0.3, 0.6, 0.99])
      And v ← floor(panel.vsteps * any of [0, 0.3, 0.6, 0.99])
      Then point_on_light(panel, u, v) agrees with the reference
      When panel.jitter_by ← sequence(any fraction, any fraction, any fraction)
      Then [point_on_light(panel, u, v), point_on_light(panel, u, v)] agrees with the reference
      """
    And "By default there are 4 by 4 cells, and no jitter" holds for 2 inputs:
      """
      Given panel ← area_light(point(0, 0, 0), vector(4, 0, 0), vector(0, 8, 0), color(1, 1, 1))
      Then point_on_light(panel, 3, 3) = point(3.5, 7, 0)
      """
    And "Settings that are left out have their usual values" holds for 2 inputs:
      """
      Then defaults_of("area light of 2 usteps") agrees with the reference
      """
