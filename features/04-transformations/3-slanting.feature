@chapter-04
Feature: Slanting

  Background:
    Given p ← point(2, -3, 5)

  @for:shearing
  Scenario: A shear moves one coordinate in proportion to another
    Then shearing(2, 0, 0, 0, 0, 0) * p = point(-4, -3, 5)
    And shearing(0, 0, 0, 0, 3, 0) * p = point(2, -3, 11)

  @for:shearing
  Scenario: Each of a shear's six numbers has its own cell
    Hint: The first letter of a name is the row, and the second is the column.
    Then shearing(2, 3, 4, 5, 6, 7) is the following 4x4 matrix:
      | 1 | 2 | 3 | 0 |
      | 4 | 1 | 5 | 0 |
      | 6 | 7 | 1 | 0 |
      | 0 | 0 | 0 | 1 |

  @property @for:shearing
  Scenario: Any shear
    Then "Each of the six numbers has its cell" holds for 200 inputs:
      """
      Then shearing(any number, any number, any number * any magnitude, any number, any number, any number) agrees with the reference
      """
