@chapter-10
Feature: Stripes

  The test pattern shows the point that it is asked about, as a colour.

  Background:
    Given gold ← color(1, 0.8, 0.2)
    And navy ← color(0, 0.2, 0.6)
    And white ← color(1, 1, 1)
    And inner ← test_pattern()
    And set_pattern_transform(inner, scaling(2, 4, 8))

  @for:paintAt
  Scenario: A plain colour is the same everywhere
    Then paint_at(gold, point(3, -7, 0.5)) = gold

  @for:paintAt
  Scenario: A nested pattern has a space of its own
    Hint: Take the point through the nested pattern's inverse before you ask for its colour.
    Then paint_at(inner, point(1, 1, 1)) = color(0.5, 0.25, 0.125)

  @for:StripePattern.colorAt
  Scenario: Stripes change at every whole number along x, and nowhere else
    Given stripes ← stripe_pattern(gold, navy)
    Then pattern_at(stripes, point(0, 0, 0)) = gold
    And pattern_at(stripes, point(0.99, 1.5, 0)) = gold
    And pattern_at(stripes, point(0.6, 0, 3.5)) = gold
    And pattern_at(stripes, point(1, 0, 0)) = navy
    And pattern_at(stripes, point(6.5, 0, 0)) = gold

  @for:StripePattern.colorAt
  Scenario: Stripes keep alternating below zero
    Hint: Round down, not towards zero. And -1 % 2 is -1, so compare with 0, never with 1.
    Given stripes ← stripe_pattern(gold, navy)
    Then pattern_at(stripes, point(-0.01, 0, 0)) = navy
    And pattern_at(stripes, point(-1.5, 0, 0)) = gold
    And pattern_at(stripes, point(-2.5, 0, 0)) = navy

  @for:StripePattern.colorAt
  Scenario: Either stripe can be a pattern
    Hint: a and b are paints, not colours. Let paintAt turn them into colours.
    Then pattern_at(stripe_pattern(inner, white), point(0.5, 2, 6)) = color(0.25, 0.5, 0.75)
    And pattern_at(stripe_pattern(white, inner), point(1.5, 2, 6)) = color(0.75, 0.5, 0.75)

  @property @for:paintAt @for:StripePattern.colorAt
  Scenario: Stripes go on for ever, in any paint
    Hint: paintAt applies a nested pattern's transform, to any depth. colorAt is given a point that
    is in its own space already.
    Then "A nested pattern is where its transform puts it now" holds for 50 inputs:
      """
      Given paint ← test_pattern(transform=any transform)
      And p ← any point
      Then [paint_at(paint, p), paint_at(any wild_color, p), paint_at(any pattern, p)] agrees with the reference
      When paint.transform ← any transform
      Then paint_at(paint, paint.transform * p) = color(p.x, p.y, p.z)
      """
    And "A stripe begins at each whole x" holds for 100 inputs:
      """
      Given pattern ← stripe_pattern(any wild_color, any wild_color)
      Then pattern_at(pattern, any pattern_point) agrees with the reference
      """
    And "Stripes hand the point on to their paints" holds for 50 inputs:
      """
      Given pattern ← stripe_pattern(test_pattern(transform=any placement), any paint, transform=any placement)
      And swapped ← stripe_pattern(pattern.b, pattern.a)
      And p ← any point
      Then [pattern_at(pattern, p), pattern_at(swapped, p)] agrees with the reference
      """
