@chapter-24
Feature: Clamping fireflies

  @for:clampRadiance
  Scenario: A firefly is dimmed, and keeps its hue
    Hint: Scale all three channels by one factor.
    Then clamp_radiance(color(10, 40, 20), 8) = color(2, 8, 4)
    And clamp_radiance(color(1, 4, 2), 8) = color(1, 4, 2)
