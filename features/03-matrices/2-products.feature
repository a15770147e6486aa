@chapter-03
Feature: Two moves in one

  Background:
    Given the following 4x4 matrix A:
      | 2  | -1 | 0 | 3  |
      | 4  | 5  | 1 | -2 |
      | -3 | 0  | 6 | 1  |
      | 1  | 2  | 7 | 4  |

  @for:Matrix.times
  Scenario: Each cell of a product is a row of the left times a column of the right
    Hint: A·B is not B·A. The row comes from this matrix and the column from the other.
    Given the following 4x4 matrix B:
      | 1  | 0 | 2  | -1 |
      | 3  | 1 | 0  | 2  |
      | 0  | 4 | -2 | 1  |
      | -1 | 2 | 1  | 0  |
    Then A * B is the following 4x4 matrix:
      | -4 | 5  | 7   | -4 |
      | 21 | 5  | 4   | 7  |
      | -4 | 26 | -17 | 9  |
      | 3  | 38 | -8  | 10 |

  @for:Matrix.times
  Scenario: Smaller matrices multiply in the same way
    Hint: Use this.size where you may have written 4.
    Given the following 2x2 matrix B:
      | 1 | 2  |
      | 3 | -4 |
    Then B * B is the following 2x2 matrix:
      | 7  | -6 |
      | -9 | 22 |

  @for:Matrix.times
  Scenario: The identity changes nothing
    Then A * identity_matrix = A
    And identity_matrix * A = A
    And identity_matrix * point(8, -3, 2) = point(8, -3, 2)

  @for:Matrix.transpose
  Scenario: Transposing makes a new matrix with the rows as its columns
    Then transpose(A) is the following 4x4 matrix:
      | 2  | 4  | -3 | 1 |
      | -1 | 5  | 0  | 2 |
      | 0  | 1  | 6  | 7 |
      | 3  | -2 | 1  | 4 |
    And A[0,1] = -1
    And transpose(identity(3)) = identity(3)

  @property @for:Matrix.times @for:Matrix.transpose
  Scenario: Any matrices can be multiplied and transposed
    Hint: Matrices of every size can be multiplied. Use this.size, not 4.
    Then "A product does what its two matrices do in turn" holds for 80 inputs:
      """
      Given A ← any matrix4 * any of [1, 1, 0.001]
      And B ← any matrix4
      And a ← any tuple
      Then [A * B, transpose(A)] agrees with the reference
      And A * B * a = A * (B * a)
      """
    And "Transposing a product swaps its order" holds for 120 inputs:
      """
      Given A ← any of [any matrix2, any matrix3]
      And B ← any of [any matrix2, any matrix3] * any magnitude
      And assuming A.size = B.size
      Then [A * B, transpose(B)] agrees with the reference
      And transpose(A * B) = transpose(B) * transpose(A)
      """
