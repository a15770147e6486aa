@chapter-17
Feature: The surface area heuristic

  @for:Boxes.surfaceArea
  Scenario Outline: The area of a box is that of its six faces
    Hint: The box's six numbers start at limits[6 * box]. The steps ask about box 1, not box 0.
    Then surface_area(bounding_box(min=point(-1, 3, -8) max=<max>)) = <area>

    Examples:
      | max                | area |
      | point(1, 6, -1)    | 82   |
      | point(-1, 6, -1)   | 42   |
      | point(-0.5, 3, -1) | 7    |

  @for:Boxes.surfaceArea
  Scenario: An empty box has no area
    Hint: Its sides are -Infinity long, and their products are +Infinity.
    Then surface_area(bounding_box(empty)) = 0

  @for:sahSplit
  Scenario Outline: The split goes through the gap, wherever that is
    Hint: The answer is how many bins go into the first half.
    Given bins ← cubes_at([point(0, 0, 0), point(<b>, 0, 0), point(<c>, 0, 0), point(30, 0, 0)])
    Then sah_split(bins, [1, 1, 1, 1]) = <split>

    Examples:
      | b  | c  | split |
      | 26 | 28 | 1   |
      | 2  | 28 | 2   |
      | 2  | 4  | 3   |

  @for:sahSplit
  Scenario Outline: A cluster gets a small box to itself
    Hint: A half costs the area of its box times its number of items, not its number of bins.
    Given bins ← cubes_at([point(0, 0, 0), point(0, 4, 0), point(0, 8, 0), point(0, 12, 0)])
    Then sah_split(bins, <counts>) = <split>

    Examples:
      | counts        | split |
      | [20, 1, 1, 1] | 1   |
      | [1, 1, 1, 20] | 3   |
      | [1, 20, 2, 1] | 2   |
      | [3, 1, 1, 3]  | 2   |
      | [1, 1, 20, 2] | 2   |
      | [2, 1, 1, 9]  | 3   |

  @for:sahSplit
  Scenario: One item more or less can move the split
    Hint: Count each half's items exactly, starting from 0 in both sweeps.
    Given bins ← cubes_at([point(0, 0, 0), point(0, 4, 0), point(0, 9, 0)])
    Then sah_split(bins, [1, 1, 1]) = 2
    And sah_split(bins, [2, 1, 1]) = 1
    And sah_split([bins[2], bins[1], bins[0]], [1, 1, 1]) = 1

  @for:sahSplit
  Scenario: A bin's items may stick far out of it
    Hint: Grow each half's box by the bins' boxes. Where the slices are does not matter.
    Given small ← bounding_box(min=point(0, 0, 0) max=point(1, 1, 1))
    And next ← bounding_box(min=point(9, 0, 0) max=point(10, 1, 1))
    And tall ← bounding_box(min=point(10, -50, 0) max=point(11, 50, 1))
    Then sah_split([small, next, tall], [1, 1, 1]) = 2
    And sah_split([tall, next, small], [1, 1, 1]) = 1

  @for:sahSplit
  Scenario: Empty bins cost nothing, and two bins leave no choice
    Given ends ← cubes_at([point(0, 0, 0), point(0, 0, 8), point(0, 0, 10)])
    Then sah_split([ends[0], bounding_box(empty), ends[1], ends[2]], [1, 0, 1, 1]) < 3
    And sah_split([ends[0], ends[1]], [5, 1]) = 1

  @property @for:Boxes.surfaceArea @for:sahSplit
  Scenario: Any bins have a cheapest split
    Hint: Look at just the first size bins, and leave them as they are. Keep nothing from the call
    before. A cost can be very large.
    Then "A box of any size has its area, even a flat one" holds for 80 inputs:
      """
      Then surface_area(transform(any small_box, any zoom)) agrees with the reference
      """
    And "No split costs less than the one that is chosen" holds for 80 inputs:
      """
      Given row ← bins(any filled_bin, any of [any list of 0 to 3: any bin, any list of 0 to 14: any bin], any filled_bin)
      When split ← sah_split(row)
      Then split > 0
      And split < row.size
      And sah_cost(row, split) agrees with the reference
      """
    And "The best split is the same at any scale" holds for 40 inputs:
      """
      Given zoom ← any zoom
      And row ← bins([transform(any small_box, zoom), 2], any list of 1 to 3: [transform(any small_box, zoom), any integer from 1 to 9], [transform(any small_box, zoom), 3])
      Then sah_cost(row, sah_split(row)) / sah_cost(row, 1) agrees with the reference
      """
