@chapter-03
Feature: Moving a tuple

  Background:
    Given the following 4x4 matrix A:
      | 2  | -1 | 0 | 3  |
      | 4  | 5  | 1 | -2 |
      | -3 | 0  | 6 | 1  |
      | 1  | 2  | 7 | 4  |

  @for:Matrix.identity
  Scenario: The identity has ones on its diagonal, at any size
    Then identity_matrix is the following 4x4 matrix:
      | 1 | 0 | 0 | 0 |
      | 0 | 1 | 0 | 0 |
      | 0 | 0 | 1 | 0 |
      | 0 | 0 | 0 | 1 |
    And identity(2) is the following 2x2 matrix:
      | 1 | 0 |
      | 0 | 1 |

  @for:Matrix.timesTuple
  Scenario: A tuple is multiplied as a column, w and all
    Hint: The result's w comes from the fourth row, and the tuple's w goes with the fourth column.
    Then A * tuple(1, -2, 3, 5) = tuple(19, -13, 20, 38)
    And A * vector(1, -2, 3) = tuple(4, -3, 15, 18)

  @for:Matrix.equals
  Scenario: Matrices are equal in spite of rounding errors
    Hint: Compare the cells with equal(), not with ===.
    Given the following 2x2 matrix B:
      | 0.1 + 0.2 | -4 |
      | 7         | 1  |
    And the following 2x2 matrix C:
      | 0.3 | -4 |
      | 7   | 1  |
    Then equal(B, C) is true

  @for:Matrix.equals
  Scenario Outline: Matrices that differ in <where> are not equal
    Hint: Every cell must agree, up to the very last.
    Given the following 3x3 matrix B:
      | <first> | 0 | 0      |
      | 0       | 1 | 0      |
      | <lower> | 0 | <last> |
    Then equal(B, identity(3)) is false

    Examples:
      | where          | first | lower | last |
      | the first cell | 2     | 0     | 1    |
      | a lower cell   | 1     | 0.01  | 1    |
      | the last cell  | 1     | 0     | NaN  |

  @for:Matrix.equals
  Scenario: Matrices of different sizes are not equal
    Hint: Compare the sizes before the cells.
    Then equal(identity(2), identity(3)) is false
    And equal(identity(1), identity(3)) is false
    And equal(identity(3), identity(2)) is false

  @property @for:Matrix.identity @for:Matrix.timesTuple @for:Matrix.equals
  Scenario: Any matrix moves any tuple
    Hint: The last row counts too: w is worked out like x, y and z.
    Then "Each row gives one component" holds for 120 inputs:
      """
      Given M ← any matrix4
      And a ← any tuple * any magnitude
      Then M * a agrees with the reference
      And identity() * a = a
      """
    And "There is an identity of every size" holds for 20 inputs:
      """
      Then [identity(any integer from 1 to 5), identity()] agrees with the reference
      """
    And "One cell is enough to tell matrices apart" holds for 120 inputs:
      """
      Given A ← any matrix
      And d ← any of [0, 0.6, -0.6, 1.5, -1.5, 100000] * EPSILON
      And B ← with_cell_moved(A, any integer from 0 to 15, d)
      Then [equal(A, B), equal(A, any matrix)] agrees with the reference
      """
