@chapter-10
Feature: Gradients and blends

  The test pattern shows the point that it is asked about, as a colour.

  Background:
    Given gold ← color(1, 0.8, 0.2)
    And navy ← color(0, 0.2, 0.6)
    And white ← color(1, 1, 1)
    And inner ← test_pattern()
    And set_pattern_transform(inner, scaling(2, 4, 8))

  @for:GradientPattern.colorAt
  Scenario: A gradient goes evenly from one paint to the other
    Given fade ← gradient_pattern(gold, navy)
    Then pattern_at(fade, point(0, 0, 0)) = gold
    And pattern_at(fade, point(0.25, 0.4, -2.1)) = color(0.75, 0.65, 0.3)

  @for:GradientPattern.colorAt
  Scenario: A gradient starts again at every whole number, on both sides of zero
    Hint: x % 1 is negative for a negative x. Use x - Math.floor(x).
    Given fade ← gradient_pattern(gold, navy)
    Then pattern_at(fade, point(3.25, 0, 0)) = color(0.75, 0.65, 0.3)
    And pattern_at(fade, point(-0.25, 0, 0)) = color(0.25, 0.35, 0.5)

  @for:GradientPattern.colorAt
  Scenario: Either end of a gradient can be a pattern
    Then pattern_at(gradient_pattern(inner, white), point(0.5, 2, 6)) = color(0.625, 0.75, 0.875)
    And pattern_at(gradient_pattern(white, inner), point(0.5, 2, 6)) = color(0.625, 0.75, 0.875)

  @for:BlendPattern.colorAt
  Scenario: A blend is half of each paint
    Then pattern_at(blend_pattern(gold, navy), point(4, 5, 6)) = color(0.5, 0.5, 0.4)

  @for:BlendPattern.colorAt
  Scenario: Crossed stripes blend into a gingham
    Given along ← stripe_pattern(white, color(1, 0, 0))
    And across ← stripe_pattern(white, color(1, 0, 0))
    And set_pattern_transform(across, rotation_y(-π/2))
    When gingham ← blend_pattern(along, across)
    Then pattern_at(gingham, point(0.5, 0, 0.5)) = white
    And pattern_at(gingham, point(0.5, 0, 1.5)) = color(1, 0.5, 0.5)
    And pattern_at(gingham, point(1.5, 0, 1.5)) = color(1, 0, 0)

  @property @for:GradientPattern.colorAt @for:BlendPattern.colorAt
  Scenario: Any two paints can be mixed
    Hint: Ask paintAt for both paints, at the point that you were given. Do not clamp the colours.
    Then "A gradient begins again at each whole x" holds for 100 inputs:
      """
      Given pattern ← gradient_pattern(any wild_color, any wild_color)
      Then pattern_at(pattern, any pattern_point) agrees with the reference
      """
    And "A gradient hands the point on to its paints" holds for 50 inputs:
      """
      Given pattern ← gradient_pattern(test_pattern(transform=any placement), any paint, transform=any placement)
      And swapped ← gradient_pattern(pattern.b, pattern.a)
      And p ← any point
      Then [pattern_at(pattern, p), pattern_at(swapped, p)] agrees with the reference
      """
    And "A blend is the mean of its paints" holds for 50 inputs:
      """
      Given a ← any of [any wild_color, any pattern]
      And b ← any of [any wild_color, test_pattern(transform=any placement)]
      And p ← any point
      Then pattern_at(blend_pattern(a, b, transform=any placement), p) = (paint_at(a, p) + paint_at(b, p)) / 2
      """
