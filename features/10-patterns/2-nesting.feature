@chapter-10
Feature: Patterns inside patterns

  The test pattern shows the point that it is asked about, as a colour.

  Background:
    Given inner ← test_pattern()
    And set_pattern_transform(inner, scaling(2, 4, 8))
    And white ← color(1, 1, 1)

  @for:paintAt
  Scenario: A nested pattern has a space of its own
    Hint: Take the point through the nested pattern's inverse before you ask for its colour.
    Then paint_at(inner, point(1, 1, 1)) = color(0.5, 0.25, 0.125)

  @for:StripePattern.colorAt
  Scenario: Either stripe can be a pattern
    Hint: a and b are paints, not colours. Let paintAt turn them into colours.
    Then pattern_at(stripe_pattern(inner, white), point(0.5, 2, 6)) = color(0.25, 0.5, 0.75)
    And pattern_at(stripe_pattern(white, inner), point(1.5, 2, 6)) = color(0.75, 0.5, 0.75)

  @for:GradientPattern.colorAt
  Scenario: Either end of a gradient can be a pattern
    Then pattern_at(gradient_pattern(inner, white), point(0.5, 2, 6)) = color(0.625, 0.75, 0.875)
    And pattern_at(gradient_pattern(white, inner), point(0.5, 2, 6)) = color(0.625, 0.75, 0.875)

  @for:RingPattern.colorAt
  Scenario: Either ring can be a pattern
    Then pattern_at(ring_pattern(inner, white), point(0.5, 2, 0)) = color(0.25, 0.5, 0)
    And pattern_at(ring_pattern(white, inner), point(1.5, 2, 0)) = color(0.75, 0.5, 0)

  @for:CheckersPattern.colorAt
  Scenario: Either kind of checker can be a pattern
    Then pattern_at(checkers_pattern(inner, white), point(0.5, 2, 6)) = color(0.25, 0.5, 0.75)
    And pattern_at(checkers_pattern(white, inner), point(1.5, 2, 6)) = color(0.75, 0.5, 0.75)

  @for:BlendPattern.colorAt
  Scenario: Crossed stripes blend into a gingham
    Given along ← stripe_pattern(white, color(1, 0, 0))
    And across ← stripe_pattern(white, color(1, 0, 0))
    And set_pattern_transform(across, rotation_y(-π/2))
    When gingham ← blend_pattern(along, across)
    Then pattern_at(gingham, point(0.5, 0, 0.5)) = white
    And pattern_at(gingham, point(0.5, 0, 1.5)) = color(1, 0.5, 0.5)
    And pattern_at(gingham, point(1.5, 0, 1.5)) = color(1, 0, 0)
