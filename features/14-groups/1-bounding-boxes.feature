@chapter-14
Feature: Bounding boxes

  Background:
    Given box ← bounding_box(min=point(1, -4, 2) max=point(3, -1, 7))

  @for:BoundingBox.empty
  Scenario: The empty box starts at infinity and ends at minus infinity
    Hint: Number.MIN_VALUE is the smallest number above zero, not the lowest there is. Use -Infinity.
    When nothing_yet ← bounding_box(empty)
    Then nothing_yet.min = point(infinity, infinity, infinity)
    And nothing_yet.max = point(-infinity, -infinity, -infinity)

  @for:BoundingBox.plusBox
  Scenario: Two boxes make one that holds both
    When bounding_box(min=point(-2, -3, 4) max=point(2, 5, 6)) is added to box
    Then box = bounding_box(min=point(-2, -4, 2) max=point(3, 5, 7))
    When bounding_box(min=point(0, -9, -8) max=point(6, 0, 11)) is added to box
    Then box = bounding_box(min=point(-2, -9, -8) max=point(6, 5, 11))

  @for:BoundingBox.plusBox
  Scenario: Adding an empty box changes nothing
    Hint: Compare min with min and max with max. An empty box's corners are not points to add.
    When bounding_box(empty) is added to box
    Then box = bounding_box(min=point(1, -4, 2) max=point(3, -1, 7))

  @for:BoundingBox.plusPoint
  Scenario: A box grows around points, even if all of them are below zero
    Hint: The first point must set both min and max, so neither test can be the other's "else".
    Given box ← bounding_box(empty)
    When point(-5, -1, -3) is added to box
    Then box = bounding_box(min=point(-5, -1, -3) max=point(-5, -1, -3))
    When point(-2, -6, -4) is added to box
    Then box = bounding_box(min=point(-5, -6, -4) max=point(-2, -1, -3))

  @for:BoundingBox.containsPoint
  Scenario: A box contains the points inside it and on its surface
    Then box_contains_point(box, point(2, -2, 5)) is true
    And box_contains_point(box, point(1, -4, 2)) is true
    And box_contains_point(box, point(3, -1, 7)) is true

  @for:BoundingBox.containsPoint
  Scenario: One coordinate out of range puts a point outside
    Then box_contains_point(box, point(0.9, -2, 5)) is false
    And box_contains_point(box, point(3.1, -2, 5)) is false
    And box_contains_point(box, point(2, -4.1, 5)) is false
    And box_contains_point(box, point(2, -0.9, 5)) is false
    And box_contains_point(box, point(2, -2, 1.9)) is false
    And box_contains_point(box, point(2, -2, 7.1)) is false

  @for:BoundingBox.containsBox
  Scenario: A box contains another only if it contains all of it
    Then box_contains_box(box, box) is true
    And box_contains_box(box, bounding_box(min=point(2, -3, 3) max=point(3, -2, 4))) is true
    And box_contains_box(box, bounding_box(min=point(0, -3, 3) max=point(3, -2, 4))) is false
    And box_contains_box(box, bounding_box(min=point(2, -3, 3) max=point(3, -2, 8))) is false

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
