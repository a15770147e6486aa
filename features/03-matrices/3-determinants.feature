@chapter-03
Feature: Determinants

  Background:
    Given the following 3x3 matrix M:
      | 2  | -3 | 1 |
      | 4  | 5  | 6 |
      | -1 | 7  | 8 |
    And the following 4x4 matrix A:
      | 1 | 2  | 0 | -1 |
      | 0 | 1  | 3 | 2  |
      | 2 | 0  | 1 | 1  |
      | 1 | -1 | 2 | 3  |

  @for:Matrix.determinant
  Scenario: The determinant of a 2x2 matrix is one diagonal's product minus the other's
    Given the following 2x2 matrix B:
      | 3  | 7 |
      | -2 | 5 |
    Then determinant(B) = 29

  @for:Matrix.submatrix
  Scenario: A submatrix is what is left without one row and one column
    Hint: The first number is the row and the second is the column.
    Then submatrix(M, 0, 1) is the following 2x2 matrix:
      | 4  | 6 |
      | -1 | 8 |
    And submatrix(A, 1, 3) is the following 3x3 matrix:
      | 1 | 2  | 0 |
      | 2 | 0  | 1 |
      | 1 | -1 | 2 |

  @for:Matrix.minor
  Scenario: A minor is the determinant of a submatrix
    Then minor(M, 0, 1) = 38
    And minor(M, 2, 0) = -23

  @for:Matrix.cofactor
  Scenario Outline: The cofactor at (<row>, <column>) is the minor <sign>
    Hint: The sign changes when row + column is odd. Mind the brackets: % binds tighter than +.
    Then cofactor(M, <row>, <column>) = <cofactor>

    Examples:
      | row | column | sign    | cofactor |
      | 0   | 0      | itself  | -2       |
      | 0   | 1      | negated | -38      |
      | 1   | 1      | itself  | 17       |
      | 1   | 2      | negated | -11      |
      | 2   | 0      | itself  | -23      |

  @for:Matrix.determinant
  Scenario: A larger determinant adds up one row's cells, each times its cofactor
    Given the following 4x4 matrix full:
      | 3  | 1  | -2 | 4  |
      | 2  | 5  | 1  | -1 |
      | -1 | 2  | 6  | 3  |
      | 4  | -3 | 2  | 1  |
    Then determinant(M) = 143
    And determinant(A) = 9
    And determinant(full) = -998

  @property @for:Matrix.submatrix @for:Matrix.minor @for:Matrix.cofactor @for:Matrix.determinant
  Scenario: Any matrix has a determinant
    Then "Every cell has its submatrix, minor and cofactor" holds for 200 inputs:
      """
      Given M ← any of [any matrix3, any matrix4] * any of [1, 1, 1000, 0.001]
      And row ← min(any integer from 0 to 3, M.size - 1)
      And column ← min(any integer from 0 to 3, M.size - 1)
      Then [submatrix(M, row, column), minor(M, row, column), cofactor(M, row, column)] agrees with the reference
      """
    And "Transposing keeps the determinant" holds for 100 inputs:
      """
      Given M ← any matrix
      Then [determinant(M), determinant(M * any magnitude)] agrees with the reference
      And determinant(transpose(M)) = determinant(M)
      """
