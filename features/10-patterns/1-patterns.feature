@chapter-10
Feature: Stripes, gradients, rings and checkers

  Background:
    Given gold ← color(1, 0.8, 0.2)
    And navy ← color(0, 0.2, 0.6)

  @for:paintAt
  Scenario: A plain colour is the same everywhere
    Then paint_at(gold, point(3, -7, 0.5)) = gold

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

  @for:RingPattern.colorAt
  Scenario: Rings go by the distance from the y axis
    Hint: The distance is √(x² + z²). Height plays no part, and the square root does.
    Given rings ← ring_pattern(gold, navy)
    Then pattern_at(rings, point(0.6, 1.5, -0.7)) = gold
    And pattern_at(rings, point(-0.8, 0, 0.8)) = navy
    And pattern_at(rings, point(0, 0, -1.5)) = navy
    And pattern_at(rings, point(1.5, 0, 2)) = gold

  @for:CheckersPattern.colorAt
  Scenario: Checkers change across every face of a unit cube
    Hint: Add all three whole numbers before you take the remainder: % binds tighter than +.
    Given board ← checkers_pattern(gold, navy)
    Then pattern_at(board, point(0.2, 0.2, 0.2)) = gold
    And pattern_at(board, point(1.2, 0.2, 0.2)) = navy
    And pattern_at(board, point(0.2, 1.2, 0.2)) = navy
    And pattern_at(board, point(0.2, 0.2, 1.2)) = navy
    And pattern_at(board, point(1.2, 1.2, 0.2)) = gold
    And pattern_at(board, point(2.2, 0.2, 0.2)) = gold
    And pattern_at(board, point(1.2, 1.2, 1.2)) = navy

  @for:CheckersPattern.colorAt
  Scenario: Checkers are cubes, not diamonds
    Hint: Round each coordinate down by itself, and add afterwards.
    Given board ← checkers_pattern(gold, navy)
    Then pattern_at(board, point(0.7, 0, 0.7)) = gold
    And pattern_at(board, point(1.7, 0, 0.7)) = navy

  @for:CheckersPattern.colorAt
  Scenario: Checkers keep alternating below zero
    Hint: Round down, with no Math.abs. And -1 % 2 is -1, so compare with 0, never with 1.
    Given board ← checkers_pattern(gold, navy)
    Then pattern_at(board, point(-0.2, 0, 0)) = navy
    And pattern_at(board, point(0, -0.2, 0)) = navy
    And pattern_at(board, point(-0.2, 0, -0.2)) = gold
    And pattern_at(board, point(-1.2, 0, -0.2)) = navy

  @for:BlendPattern.colorAt
  Scenario: A blend is half of each paint
    Then pattern_at(blend_pattern(gold, navy), point(4, 5, 6)) = color(0.5, 0.5, 0.4)
