@chapter-17
Feature: Searching a hierarchy

  The items are boxes, numbered from 0. Those from cubes_at reach 1 unit from their centres.

  Background:
    Given row ← cubes_at([point(20, 0, 0), point(10, 0, 0), point(40, 0, 0), point(30, 0, 0)])
    And eastwards ← ray(point(0, 0.5, -0.5), vector(1, 0, 0))

  @for:BVH.traverse
  Scenario Outline: A ray is led to a box that it meets, from whichever side
    Hint: A ray that goes down an axis enters at the box's greater limit, and leaves at the lesser.
    Given box ← bounding_box(min=point(1, 4, -9) max=point(3, 5, -6))
    And target ← point(2, 4.5, -7)
    Then items_tried([box], ray(target - 10 * <way>, <way>)) = [0]
    And items_tried([box], ray(target + 10 * <way>, <way>)) is empty

    Examples:
      | way                |
      | vector(2, 3, 4)    |
      | vector(-2, 0.3, 4) |
      | vector(0.2, -3, 4) |
      | vector(2, 3, -0.4) |
      | vector(-1, -1, -1) |
      | vector(0, 0, 1)    |
      | vector(0, -1, 0)   |
      | vector(-1, 0, 0)   |

  @for:BVH.traverse
  Scenario Outline: A ray that passes beside a box is not led to it
    Hint: It must be between the limits of all three axes at one and the same t.
    Given box ← bounding_box(min=point(1, 4, -9) max=point(3, 5, -6))
    Then items_tried([box], ray(<beside> - 10 * <way>, <way>)) is empty

    Examples:
      | beside                | way                |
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
  Scenario: A flat box is met too
    Given sheet ← bounding_box(min=point(-1, 2, -1) max=point(1, 2, 1))
    Then items_tried([sheet], ray(point(0, 5, 0), vector(0.1, -1, 0))) = [0]

  @for:BVH.traverse
  Scenario Outline: The boxes that the ray comes to first are tried first
    Hint: tree.axes[node] is the axis on which the first child lies below the second.
    Given o ← point(0, 0, 0)
    And line ← cubes_at([o + 20 * <way>, o + 10 * <way>, o + 40 * <way>, o + 30 * <way>])
    Then items_tried(line, ray(o, <way>)) = [1, 0, 3, 2]
    And items_tried(line, ray(o + 50 * <way>, -<way>)) = [2, 3, 0, 1]

    Examples:
      | way                     |
      | vector(1, -0.01, -0.01) |
      | vector(-0.01, 1, -0.01) |
      | vector(-0.01, -0.01, 1) |
      | vector(4, 0, 0)         |

  @for:BVH.traverse
  Scenario: Boxes before and beyond the reach are left out
    Hint: A box counts if the ray is in it at any t from reach.from to reach.to.
    Then items_tried(row, eastwards, 0, 19.5) = [1, 0]
    And items_tried(row, eastwards, 20.5, 29.5) = [0, 3]
    And items_tried(row, ray(point(25, 0, 0), vector(1, 0, 0)), -infinity, 0) = [1, 0]

  @for:BVH.traverse
  Scenario Outline: The reach is measured in t, whatever the length of the direction
    Given box ← cubes_at([point(2, 3, 4) + 10 * <way>])
    Then items_tried(box, ray(point(2, 3, 4), 4 * <way>), 0, 2.2) is empty
    And items_tried(box, ray(point(2, 3, 4), 4 * <way>), 0, 2.3) = [0]
    And items_tried(box, ray(point(2, 3, 4), 4 * <way>), 2.7, 9) = [0]
    And items_tried(box, ray(point(2, 3, 4), 4 * <way>), 2.8, 9) is empty

    Examples:
      | way              |
      | vector(1, 0, 0)  |
      | vector(0, 1, 0)  |
      | vector(0, 0, 1)  |
      | vector(-1, 0, 0) |
      | vector(0, -1, 0) |
      | vector(0, 0, -1) |

  @for:BVH.traverse
  Scenario: An early hit rules out the boxes behind it
    Hint: intersectItem may shorten the reach, so read reach.to afresh for every box.
    Then items_tried_after_a_hit(row, eastwards, 9.5) = [1]
    And items_tried_after_a_hit(row, eastwards, 25) = [1, 0]

  @for:BVH.traverse
  Scenario: Every item of a leaf is tried
    Then items_tried_in_leaves_of(2, row, ray(point(35, 9, 0), vector(0, -1, 0))) = [2, 3]

  @for:BVH.traverse
  Scenario: One missed box saves the tests of all those in it
    Hint: Count each box that you test in work.boxTests.
    When start_counting()
    And items_tried(row, ray(point(0, 5, 0), vector(1, 0, 0)))
    Then box_tests() = 1
    When items_tried(row, ray(point(10, 5, 0), vector(0, -1, 0)))
    Then box_tests() = 1 + 5
