@chapter-24
Feature: Clamping fireflies

  @for:clampRadiance
  Scenario: A firefly is dimmed, and keeps its hue
    Hint: Scale all three channels by one factor.
    Then clamp_radiance(color(10, 40, 20), 8) = color(2, 8, 4)
    And clamp_radiance(color(16, 2, 4), 8) = color(8, 1, 2)
    And clamp_radiance(color(0, 1, 10), 8) = color(0, 0.8, 8)
    And clamp_radiance(color(1, 4, 2), 8) = color(1, 4, 2)

  @property @for:clampRadiance
  Scenario: Any firefly is clamped by its greatest channel
    Hint: Leave a colour alone unless its greatest channel is above the limit. Black must stay
    black.
    Then "The hue stays, and no channel is above the limit" holds for 150 inputs:
      """
      Given light ← any of [any emitted, any sample_color, color(any positive, 0, 0), any color * 3]
      Then clamp_radiance(light, any positive * any of [1, 0.1, 10]) agrees with the reference
      """
    And "A lamp is clamped in a mirror, but not when the camera sees it" holds for 30 inputs:
      """
      Given w ← world(objects=any list of 1 to 2: any mirror_shape, sky=any emitted)
      And p ← clamped_path(w, any ray, 2, any positive * 0.2)
      When trace_path(p)
      Then p.radiance agrees with the reference
      """
