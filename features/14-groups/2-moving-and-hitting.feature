@chapter-14
Feature: Moving a box, and hitting it

  Background:
    Given box ← bounding_box(min=point(1, -4, 2) max=point(3, -1, 7))

  @for:BoundingBox.transform
  Scenario: A moved and mirrored box has its min and max the right way round
    When moved ← transform(box, translation(10, 0, -1) * scaling(-2, 1, 3))
    Then moved = bounding_box(min=point(4, -4, 5) max=point(8, -1, 20))

  @for:BoundingBox.transform
  Scenario: The box around a turned box holds all eight of its corners
    Hint: After a turn, min and max are not the outermost corners any more.
    Given brick ← bounding_box(min=point(0, 0, 0) max=point(2, 1, 3))
    Then transform(brick, rotation_z(π/4)) = bounding_box(min=point(-√2/2, 0, 0) max=point(√2, 3 * √2/2, 3))
    And transform(brick, shearing(-1, 1, 1, -1, -1, -1)) = bounding_box(min=point(-1, -3, -3) max=point(5, 3, 3))

  @for:BoundingBox.transform
  Scenario: A quarter turn swaps the limits of two axes
    Given brick ← bounding_box(min=point(1, 2, 3) max=point(4, 6, 8))
    Then transform(brick, rotation_z(π/2)) = bounding_box(min=point(-6, 1, 3) max=point(-2, 4, 8))

  @for:BoundingBox.transform
  Scenario: A flat box is not an empty one
    Given flat ← bounding_box(min=point(1, 0, 0) max=point(1, 2, 3))
    Then transform(flat, translation(4, 0, 0)) = bounding_box(min=point(5, 0, 0) max=point(5, 2, 3))

  @for:BoundingBox.transform
  Scenario: An infinite box does not turn into NaN
    Hint: 0 × Infinity is NaN, and so is Infinity - Infinity. Pass over the matrix's zeros, or answer
    with a box that is infinite all round.
    Given sheet ← bounding_box(min=point(-infinity, 0, -infinity) max=point(infinity, 0, infinity))
    Then box_contains_point(transform(sheet, translation(0, 2, 0)), point(-500, 2, 900)) is true
    And box_contains_point(transform(sheet, rotation_y(1)), point(-500, 0, 900)) is true

  @for:BoundingBox.transform
  Scenario: An empty box stays empty
    Hint: Its corners are infinite, but it holds nothing. Look for min above max first.
    When transform(bounding_box(empty), rotation_y(1)) is added to box
    Then box = bounding_box(min=point(1, -4, 2) max=point(3, -1, 7))

  @for:BoundingBox.intersects
  Scenario Outline: Whether a ray that <does> meets the box is <result>
    Hint: It is the cube's test, with the box's own limits on each axis.
    Then intersects(box, ray(<origin>, <direction>)) is <result>

    Examples:
      | does                         | origin             | direction          | result |
      | aims at its side             | point(-5, -2, 6)   | vector(1, 0, 0)    | true   |
      | comes aslant                 | point(6, 2, 13)    | vector(-1, -1, -2) | true   |
      | starts inside                | point(2, -2, 5)    | vector(0, 1, 0)    | true   |
      | goes through the origin      | point(0, 0, -5)    | vector(0, 0, 1)    | false  |
      | passes beyond its far end    | point(-5, -2, 8)   | vector(1, 0, 0)    | false  |
      | slips past an edge           | point(0, -1.5, 5)  | vector(1, 1, 0)    | false  |
      | passes in front of it        | point(-5, -2, 1.5) | vector(1, 0, 0)    | false  |
      | leaves x before it reaches y | point(2, -10, 5)   | vector(1, 1, 0)    | false  |
      | leaves x before it reaches z | point(2, -2, -10)  | vector(1, 0, 1)    | false  |
      | leaves z before it reaches x | point(-10, -2, 5)  | vector(1, 0, 1)    | false  |

  @for:BoundingBox.intersects
  Scenario: A flat box can be hit
    Hint: The ray enters and leaves a flat box at the same t, so < is too strict.
    Given flat ← bounding_box(min=point(0, 2, 0) max=point(1, 2, 1))
    Then intersects(flat, ray(point(0.5, 5, 0.5), vector(0, -1, 0))) is true

  @property @for:BoundingBox.transform @for:BoundingBox.intersects
  Scenario: Any box can be moved and hit
    Hint: A box may be infinite on just one axis, or at just one end. A ray may start inside it, or
    very far away.
    Then "A transformed box is the smallest that holds its corners" holds for 80 inputs:
      """
      Given box ← any box
      Then transform(box, any transform) agrees with the reference
      """
    And "An infinite box still holds its points, and is hit at them" holds for 80 inputs:
      """
      Given box ← any endless_box
      And M ← any transform
      And p ← scaling(any of [1, 1, 1000], any of [1, 1, 1000], any of [1, 1, 1000]) * point(any sign * 0.9, any sign * 0.9, any sign * 0.9)
      And assuming box_contains_point(box, p) is true
      When moved ← transform(box, M)
      Then box_contains_point(moved, M * p) is true
      And intersects(moved, ray(M * p, any direction)) is true
      """
    And "An empty box stays empty" holds for 10 inputs:
      """
      Given sum ← any box
      When transform(bounding_box(empty), any transform) is added to sum
      Then sum agrees with the reference
      """
    And "A ray that passes a box does not meet it" holds for 100 inputs:
      """
      Given box ← box_around(any near_point, any far_point)
      And direction ← any direction
      And r ← ray(any near_point - direction * 100, direction * any of [1, 1, 0.001])
      And assuming abs(check_box(r, box.min, box.max).tmax - check_box(r, box.min, box.max).tmin) > 0.001
      Then intersects(box, r) agrees with the reference
      """
    And "A ray meets a box that it is aimed at, however thin or far away" holds for 80 inputs:
      """
      Given half ← any of [vector(1, 2, 3), vector(0, 1, 2), vector(2, 0, 1), vector(1, 2, 0)] * any of [1, 1000, 0.001]
      And centre ← any point
      And direction ← vector(any nonzero, any nonzero, any nonzero)
      And r ← ray(centre - direction * any of [2, 0.001, 10000], direction * any magnitude)
      Then intersects(bounding_box(centre - half, centre + half), r) is true
      """
