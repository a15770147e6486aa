@chapter-10
Feature: Rings and checkers

  The test pattern shows the point that it is asked about, as a colour.

  Background:
    Given gold ← color(1, 0.8, 0.2)
    And navy ← color(0, 0.2, 0.6)
    And white ← color(1, 1, 1)
    And inner ← test_pattern()
    And set_pattern_transform(inner, scaling(2, 4, 8))

  @for:RingPattern.colorAt
  Scenario: Rings go by the distance from the y axis
    Hint: The distance is √(x² + z²). Height plays no part, and the square root does.
    Given rings ← ring_pattern(gold, navy)
    Then pattern_at(rings, point(0.6, 1.5, -0.7)) = gold
    And pattern_at(rings, point(-0.8, 0, 0.8)) = navy
    And pattern_at(rings, point(0, 0, -1.5)) = navy
    And pattern_at(rings, point(1.5, 0, 2)) = gold

  @for:RingPattern.colorAt
  Scenario: Either ring can be a pattern
    Then pattern_at(ring_pattern(inner, white), point(0.5, 2, 0)) = color(0.25, 0.5, 0)
    And pattern_at(ring_pattern(white, inner), point(1.5, 2, 0)) = color(0.75, 0.5, 0)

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

  @for:CheckersPattern.colorAt
  Scenario: Either kind of checker can be a pattern
    Then pattern_at(checkers_pattern(inner, white), point(0.5, 2, 6)) = color(0.25, 0.5, 0.75)
    And pattern_at(checkers_pattern(white, inner), point(1.5, 2, 6)) = color(0.75, 0.5, 0.75)

  @for:shadeHit
  Scenario: A rounding error does not speckle a checkered floor
    The floor lies just where the checkers change. One hit here is a little below it and one above.
    Hint: Pass comps.overPoint to lighting(), so that the pattern is always read on the eye's side.
    Given floor ← plane() with:
      | material.pattern  | checkers_pattern(color(1, 1, 1), color(0, 0, 0)) |
      | material.ambient  | 1                                                |
      | material.diffuse  | 0                                                |
      | material.specular | 0                                                |
    And w ← world()
    And w.light ← point_light(point(0, 9, 0), color(1, 1, 1))
    And floor is added to w
    And r ← ray(point(0.5, 2, 0.5), vector(0, -1, 0))
    Then shade_hit(w, prepare_computations(intersection(2 + 1e-11, floor), r)) = color(1, 1, 1)
    And shade_hit(w, prepare_computations(intersection(2 - 1e-11, floor), r)) = color(1, 1, 1)

  @property @for:RingPattern.colorAt @for:CheckersPattern.colorAt @for:shadeHit
  Scenario: Rings and checkers fill all space, and show on any shape
    Hint: Round each coordinate down, below zero too. shadeHit must hand lighting the shape that was
    hit, and the over point.
    Then "A ring begins at each whole distance from the y axis" holds for 100 inputs:
      """
      Given pattern ← ring_pattern(any wild_color, any wild_color)
      Then pattern_at(pattern, any pattern_point) agrees with the reference
      """
    And "Rings hand the point on to their paints" holds for 50 inputs:
      """
      Given pattern ← ring_pattern(test_pattern(transform=any placement), any paint, transform=any placement)
      And swapped ← ring_pattern(pattern.b, pattern.a)
      And p ← any point
      Then [pattern_at(pattern, p), pattern_at(swapped, p)] agrees with the reference
      """
    And "A checker begins at each whole x, y and z" holds for 100 inputs:
      """
      Given pattern ← checkers_pattern(any wild_color, any wild_color)
      Then pattern_at(pattern, any pattern_point) agrees with the reference
      """
    And "Checkers hand the point on to their paints" holds for 50 inputs:
      """
      Given pattern ← checkers_pattern(test_pattern(transform=any placement), any paint, transform=any placement)
      And swapped ← checkers_pattern(pattern.b, pattern.a)
      And p ← any point
      Then [pattern_at(pattern, p), pattern_at(swapped, p)] agrees with the reference
      """
    And "A ray sees the pattern of the shape that it hits" holds for 40 inputs:
      """
      Given s ← any of [sphere(transform=any placement), plane(transform=any placement)]
      And s.material.pattern ← any pattern
      And w ← world(objects=[s], lights=[any light])
      Then color_at(w, any aimed_ray) agrees with the reference within 0.001
      """
