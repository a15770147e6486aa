@chapter-18
Feature: Soft shadows

  Background: A roof at y = 2 covers x < 0. The light's four cells are at y = 4, from x = -3 to 3.
    Given w ← world()
    And roof ← cube() with:
      | transform | translation(-20, 2, 0) * scaling(20, 0.001, 20) |
    And floor ← plane() with:
      | material.ambient  | 0.1 |
      | material.diffuse  | 1   |
      | material.specular | 0   |
    And roof is added to w
    And floor is added to w
    And white ← color(1, 1, 1)
    And strip ← area_light(point(-4, 4, -1), vector(8, 0, 0), 4, vector(0, 0, 2), 1, white)

  @for:intensityAt
  Scenario: A point light arrives whole or not at all
    Given bulb ← point_light(point(1, 4, 0), white)
    Then intensity_at(bulb, point(0, 0.1, 0), w) = 1
    And intensity_at(bulb, point(-2, 0.1, 0), w) = 0

  @for:intensityAt
  Scenario Outline: Coming out from under the roof, a point sees more and more of the light
    Hint: Count the points that are not shadowed, and divide by light.samples.
    Then intensity_at(strip, point(<x>, 0.001, 0), w) = <fraction>

    Examples:
      | x  | fraction |
      | -4 | 0     |
      | -2 | 0.25  |
      | 0  | 0.5   |
      | 2  | 0.75  |
      | 4  | 1     |

  @for:intensityAt
  Scenario: Jitter moves the cells' points across the edge of the roof
    Hint: Use light.points(), and ask for them once.
    Given strip.jitter_by ← sequence(0.9, 0.5)
    Then intensity_at(strip, point(0.5, 0.001, 0), w) = 0.75

  @for:intensityAt
  Scenario: A spotlight is dimmed by its falloff and blocked by the roof
    Given spot ← spot_light(point(1, 7.5, 0), point(1, 0, 0), π / 3, π / 2, white)
    Then intensity_at(spot, point(25, 0.5, 0), w) = 0.58957
    And intensity_at(spot, point(-3, 0.5, 0), w) = 0

  @for:intensityAt
  Scenario: Outside the beam there is no need for a shadow ray
    Given spot ← spot_light(point(1, 7.5, 0), point(1, 0, 0), 0.1, 0.2, white)
    When start_counting()
    Then intensity_at(spot, point(9, 0.5, 0), w) = 0
    And shadow_rays_cast() = 0

  @property @for:intensityAt
  Scenario: Any light arrives in part, past any shapes
    Hint: Ask about every one of light.points(): a small shape can hide the middle of a light and
    none of its corners. The light's colour plays no part.
    Then "An area light's intensity is the fraction of its points in view" holds for 60 inputs:
      """
      Given blocker ← sphere(transform=any small_move * any gentle_scaling)
      And w ← world(objects=[blocker])
      And panel ← area_light(point(-6, 4, -6), vector(12, any number from -1 to 1, 0), any integer from 1 to 5, vector(0, 0, 12), any integer from 1 to 5, any color, jitter_by=any jitter)
      And p ← point(any number from -2 to 2, -4, any number from -2 to 2)
      Then intensity_at(panel, p, w) agrees with the reference
      When set_transform(blocker, any small_move)
      Then intensity_at(panel, p, w) agrees with the reference
      When panel.jitter_by ← sequence(any of [0.02, 0.98])
      Then intensity_at(panel, p, w) agrees with the reference
      """
    And "Every kind of light is blocked by whatever casts a shadow" holds for 60 inputs:
      """
      Given w ← world(objects=[any primitive], lights=[any light])
      And w.objects[0].casts_shadow ← any of [true, true, false]
      Then intensity_at(any of [any light, any spot_light, any soft_light], any of [any point, any near_point], w) agrees with the reference
      """
