@chapter-17
Feature: Traversing a BVH

  The items are boxes, numbered from 0. Those from cubes_at extend 1 unit from their centres.

  Background:
    Given row ← cubes_at([point(20, 0, 0), point(10, 0, 0), point(40, 0, 0), point(30, 0, 0)])
    And eastwards ← ray(point(0, 0.5, -0.5), vector(1, 0, 0))

  @for:BVH.traverse
  Scenario Outline: An item is tested if the ray hits its box, from whichever side
    Hint: A ray with a negative direction on an axis enters at the box's maximum, and leaves at its minimum.
    Given box ← bounding_box(min=point(1, 4, -9) max=point(3, 5, -6))
    And target ← point(2, 4.5, -7)
    Then items_tried([box], ray(target - 10 * <dir>, <dir>)) = [0]
    And items_tried([box], ray(target + 10 * <dir>, <dir>)) is empty

    Examples:
      | dir                |
      | vector(2, 3, 4)    |
      | vector(-2, 0.3, 4) |
      | vector(0.2, -3, 4) |
      | vector(2, 3, -0.4) |
      | vector(-1, -1, -1) |
      | vector(0, 0, 1)    |
      | vector(0, -1, 0)   |
      | vector(-1, 0, 0)   |

  @for:BVH.traverse
  Scenario Outline: An item is not tested if the ray passes beside its box
    Hint: It must be between the limits of all three axes at one and the same t.
    Given box ← bounding_box(min=point(1, 4, -9) max=point(3, 5, -6))
    Then items_tried([box], ray(<beside> - 10 * <dir>, <dir>)) is empty

    Examples:
      | beside                | dir                |
      | point(3.1, 4.5, -7)   | vector(0, 1, 1)    |
      | point(0.9, 4.5, -7)   | vector(0, -1, 1)   |
      | point(2, 5.1, -7)     | vector(1, 0, -1)   |
      | point(2, 3.9, -7)     | vector(-1, 0, 1)   |
      | point(2, 4.5, -5.9)   | vector(1, 1, 0)    |
      | point(2, 4.5, -9.1)   | vector(-1, -1, 0)  |
      | point(3.1, 5.1, -7)   | vector(2, -3, 0.1) |
      | point(2, 3.9, -5.9)   | vector(0.1, 3, 2)  |
      | point(0.9, 4.5, -9.1) | vector(2, 0.1, -3) |
      | point(3.1, 4.5, -9.1) | vector(2, 0.1, 3)  |
      | point(2, 5.1, -9.1)   | vector(0.1, 3, 2)  |

  @for:BVH.traverse
  Scenario: A flat box is hit too
    Given sheet ← bounding_box(min=point(-1, 2, -1) max=point(1, 2, 1))
    Then items_tried([sheet], ray(point(0, 5, 0), vector(0.1, -1, 0))) = [0]

  @for:BVH.traverse @stricter
  Scenario Outline: A direction of -0 on an axis is as good as one of 0
    Hint: -0 < 0 is false, yet 1 / -0 is -Infinity. Choose the near limit by the sign of 1 / d, not of d.
    Given box ← bounding_box(min=point(1, 4, -9) max=point(3, 5, -6))
    Then items_tried([box], ray(<origin>, <direction>)) = [0]

    Examples:
      | origin            | direction          |
      | point(2, 4.5, 0)  | vector(-0, -0, -1) |
      | point(9, 4.5, -7) | vector(-1, -0, -0) |

  @for:BVH.traverse
  Scenario Outline: The nearer child is visited first
    Hint: tree.axes[node] is the split axis, on which the first child is the lower one.
    Given o ← point(0, 0, 0)
    And line ← cubes_at([o + 20 * <dir>, o + 10 * <dir>, o + 40 * <dir>, o + 30 * <dir>])
    Then items_tried(line, ray(o, <dir>)) = [1, 0, 3, 2]
    And items_tried(line, ray(o + 50 * <dir>, -<dir>)) = [2, 3, 0, 1]

    Examples:
      | dir                     |
      | vector(1, -0.01, -0.01) |
      | vector(-0.01, 1, -0.01) |
      | vector(-0.01, -0.01, 1) |
      | vector(4, 0, 0)         |

  @for:BVH.traverse
  Scenario: Boxes outside the ray interval are culled
    Hint: A box counts if the ray is in it at any t from interval.tMin to interval.tMax.
    Then items_tried(row, eastwards, 0, 19.5) = [1, 0]
    And items_tried(row, eastwards, 20.5, 29.5) = [0, 3]
    And items_tried(row, ray(point(25, 0, 0), vector(1, 0, 0)), -infinity, 0) = [1, 0]

  @for:BVH.traverse
  Scenario Outline: The interval is measured in t, whatever the length of the direction
    Given box ← cubes_at([point(2, 3, 4) + 10 * <dir>])
    Then items_tried(box, ray(point(2, 3, 4), 4 * <dir>), 0, 2.2) is empty
    And items_tried(box, ray(point(2, 3, 4), 4 * <dir>), 0, 2.3) = [0]
    And items_tried(box, ray(point(2, 3, 4), 4 * <dir>), 2.7, 9) = [0]
    And items_tried(box, ray(point(2, 3, 4), 4 * <dir>), 2.8, 9) is empty

    Examples:
      | dir              |
      | vector(1, 0, 0)  |
      | vector(0, 1, 0)  |
      | vector(0, 0, 1)  |
      | vector(-1, 0, 0) |
      | vector(0, -1, 0) |
      | vector(0, 0, -1) |

  @for:BVH.traverse
  Scenario: An early hit culls the boxes behind it
    Hint: intersectItem may shorten the interval, so read interval.tMax afresh for every box.
    Then items_tried_after_a_hit(row, eastwards, 9.5) = [1]
    And items_tried_after_a_hit(row, eastwards, 25) = [1, 0]

  @for:BVH.traverse
  Scenario: Every item of a leaf is tested
    Then items_tried_in_leaves_of(2, row, ray(point(35, 9, 0), vector(0, -1, 0))) = [2, 3]

  @for:BVH.traverse
  Scenario: One missed box saves the tests of all those in it
    Hint: Count each box that you test in work.boxTests.
    When start_counting()
    And items_tried(row, ray(point(0, 5, 0), vector(1, 0, 0)))
    Then box_tests() = 1
    When items_tried(row, ray(point(10, 5, 0), vector(0, -1, 0)))
    Then box_tests() = 1 + 5

  @property @for:BVH.traverse
  Scenario: Any ray finds its way through any tree
    Hint: Test each item once at most. The interval may start below 0, and the direction may have
    any length.
    Then "An item is tested just if the ray is in its box within the interval" holds for 100 inputs:
      """
      Given boxes ← any list of 1 to 6: any small_box
      And d ← any direction * any of [1, -1]
      And r ← ray(any of [boxes[0].min, boxes[0].max] + any direction * 0.1 - any number * d, d)
      And t_min ← any of [0, -infinity, any number from -5 to 0]
      And t_max ← any of [infinity, any number from 0.01 to 5]
      Then items_tried_in_any_order(boxes, r, t_min, t_max) agrees with the reference
      And items_tried_in_leaves_of(any integer from 2 to 4, boxes, r) agrees with the reference
      """
    And "No wall of a room is lost, wherever the traversal begins" holds for 20 inputs:
      """
      Then items_tried_in_any_order(any list of 4 to 8: any wall, any ray, 0, infinity) agrees with the reference
      """
    And "A box is hit at any scale, and from any distance" holds for 50 inputs:
      """
      Given box ← any small_box
      And zoom ← any zoom
      And r ← ray_through(any far_point, box.min + (box.max - box.min) * any number from -0.2 to 1.2)
      Then items_tried([transform(box, zoom)], transform(r, zoom)) agrees with the reference
      And items_tried([transform(box, zoom)], ray(zoom * r.origin, r.direction)) agrees with the reference
      """
    And "Boxes in a row are visited from near to far, until a hit culls the rest" holds for 40 inputs:
      """
      Given d ← any unit_vector
      And row ← cubes_at(any list of 2 to 24: (point(0, 0, 0) + d * any number from 5 to 195))
      And r ← ray(point(0, 0, 0), d)
      Then items_tried(row, r) agrees with the reference
      And items_tried_after_a_hit(row, r, any number from 5 to 195) agrees with the reference
      """
