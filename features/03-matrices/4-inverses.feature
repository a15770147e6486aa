@chapter-03
Feature: Undoing a move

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

  @for:Matrix.isInvertible
  Scenario: A matrix can be inverted unless its determinant is 0
    Given the following 3x3 matrix flat:
      | 1 | 2 | 3 |
      | 2 | 4 | 6 |
      | 5 | 0 | 1 |
    And the following 2x2 matrix mirror:
      | -1 | 0 |
      | 0  | 1 |
    Then flat is not invertible
    And A is invertible
    And mirror is invertible

  @for:Matrix.isInvertible
  Scenario: A tiny determinant is not 0
    Hint: Shrinking a model to a thousandth of its size can be undone. Do not use EPSILON here.
    Given the following 4x4 matrix shrink:
      | 0.001 | 0     | 0      | 0 |
      | 0     | 0.001 | 0      | 0 |
      | 0     | 0     | 0.0001 | 0 |
      | 0     | 0     | 0      | 1 |
    Then shrink is invertible

  @for:Matrix.inverse
  Scenario: The inverse holds the cofactors, transposed and divided by the determinant
    Hint: The cofactor at (row, column) goes to (column, row).
    Then inverse(M) is the following 3x3 matrix:
      | -2/143  | 31/143  | -23/143 |
      | -38/143 | 17/143  | -8/143  |
      | 33/143  | -11/143 | 22/143  |

  @for:Matrix.inverse
  Scenario: The inverse undoes the matrix
    Then A * inverse(A) = identity_matrix
    And inverse(A) * (A * point(3, -5, 2)) = point(3, -5, 2)

  @for:Matrix.inverse
  Scenario: Asking for an inverse that does not exist is an error
    Hint: Dividing by 0 gives Infinity without a word, and a black picture much later. Throw.
    Given the following 3x3 matrix flat:
      | 1 | 2 | 3 |
      | 2 | 4 | 6 |
      | 5 | 0 | 1 |
    Then inverse(flat) should fail

  @property @for:Matrix.isInvertible @for:Matrix.inverse
  Scenario: Any matrix that can be undone is undone by its inverse
    Hint: A small matrix has a tiny determinant and can still be undone. Do not round, and compare
    with 0 itself.
    Then "A matrix times its inverse is the identity" holds for 200 inputs:
      """
      Given A ← any of [any matrix3, any matrix4, any matrix4]
      And assuming abs(determinant(A)) > 0.1
      And M ← A * any magnitude
      Then M is invertible
      And inverse(M) agrees with the reference
      And M * inverse(M) = identity(M.size)
      """
    And "A matrix with a row of zeros has no inverse" holds for 20 inputs:
      """
      Given M ← matrix_of([[any number, any number, any number], [0, 0, 0], [any number, any number, any number]])
      Then M is not invertible
      And inverse(M) should fail
      """
    And "A 2x2 matrix is inverted rightly, if at all" holds for 40 inputs:
      """
      Given M ← any matrix2
      And assuming abs(determinant(M)) > 0.1
      And undone ← matrix_of([[M[1, 1], -M[0, 1]], [-M[1, 0], M[0, 0]]]) / determinant(M)
      Then unless_refused(inverse, M, undone) = undone
      """
