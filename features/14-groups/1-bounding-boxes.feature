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

  @property @for:BoundingBox.empty @for:BoundingBox.plusBox @for:BoundingBox.plusPoint @for:BoundingBox.containsPoint @for:BoundingBox.containsBox
  Scenario: Any box can grow, and knows what it holds
    Hint: A box never changes: return a new one. Either box may be empty or infinite.
    Then "A sum of boxes is the smallest box that holds both" holds for 80 inputs:
      """
      Given a ← any of [any box, any box, any endless_box, bounding_box(empty)]
      And b ← any of [any box, any box, any endless_box, bounding_box(empty)]
      And sum ← a
      When b is added to sum
      Then [sum, bounding_box(empty)] agrees with the reference
      """
    And "A box grows just enough to hold a point" holds for 60 inputs:
      """
      Given box ← any of [any box, any box, any endless_box, bounding_box(empty)]
      And p ← any zoom * any point
      And grown ← box
      When p is added to grown
      Then [grown, box_contains_point(box, p)] agrees with the reference
      And box_contains_point(grown, p) is true
      """
    And "A small step through any face leaves the box" holds for 120 inputs:
      """
      Given box ← bounding_box(point(-any positive, -any positive, -any positive), point(any positive, any positive, any positive))
      And p ← any of [box.min, box.max] + any axis * any of [0.001, 0.1]
      And other ← box_around(p, point(0, 0, 0))
      Then [box_contains_point(box, p), box_contains_box(box, other), box_contains_box(other, box)] agrees with the reference
      And box_contains_box(any endless_box, other) agrees with the reference
      """
