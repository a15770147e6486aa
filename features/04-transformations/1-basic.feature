@chapter-04
Feature: Moving, stretching, turning and slanting

  Background:
    Given p ← point(2, -3, 5)

  @for:translation
  Scenario: A translation moves a point
    Hint: The three distances go in the last column, where they are multiplied by w.
    Then translation(10, 20, -30) * p = point(12, 17, -25)

  @for:translation
  Scenario: A translation leaves a vector alone, and its inverse moves back
    Then translation(10, 20, -30) * vector(2, -3, 5) = vector(2, -3, 5)
    And inverse(translation(10, 20, -30)) * p = point(-8, -23, 35)

  @for:scaling
  Scenario: A scaling stretches points and vectors, each axis by its own factor
    Then scaling(3, 0.5, 4) * p = point(6, -1.5, 20)
    And scaling(3, 0.5, 4) * vector(2, -3, 5) = vector(6, -1.5, 20)

  @for:scaling
  Scenario: A negative factor mirrors
    Then scaling(1, -1, 1) * p = point(2, 3, 5)

  @for:rotationX
  Scenario: A quarter turn about x takes y to z, and z to -y
    Hint: The two sines have opposite signs. Each column shows where one axis ends up.
    Then rotation_x(π/2) * p = point(2, -5, -3)

  @for:rotationX
  Scenario: A turn of 30 degrees about x
    Hint: A quarter turn hides the cosines, because they are 0. Angles are in radians.
    Then rotation_x(π/6) is the following 4x4 matrix:
      | 1 | 0    | 0    | 0 |
      | 0 | √3/2 | -0.5 | 0 |
      | 0 | 0.5  | √3/2 | 0 |
      | 0 | 0    | 0    | 1 |

  @for:rotationY
  Scenario: A quarter turn about y takes z to x, and x to -z
    Hint: This matrix has its minus sign below the diagonal; the other two have it above.
    Then rotation_y(π/2) * p = point(5, -3, -2)

  @for:rotationY
  Scenario: A turn of -60 degrees about y
    Hint: A quarter turn hides the cosines, because they are 0. Angles are in radians.
    Then rotation_y(-π/3) is the following 4x4 matrix:
      | 0.5  | 0 | -√3/2 | 0 |
      | 0    | 1 | 0     | 0 |
      | √3/2 | 0 | 0.5   | 0 |
      | 0    | 0 | 0     | 1 |

  @for:rotationZ
  Scenario: A quarter turn about z takes x to y, and y to -x
    Hint: The two sines have opposite signs. Each column shows where one axis ends up.
    Then rotation_z(π/2) * p = point(3, 2, 5)

  @for:rotationZ
  Scenario: A turn of 150 degrees about z
    Hint: A quarter turn hides the cosines, because they are 0. Angles are in radians.
    Then rotation_z(5 * π/6) is the following 4x4 matrix:
      | -√3/2 | -0.5  | 0 | 0 |
      | 0.5   | -√3/2 | 0 | 0 |
      | 0     | 0     | 1 | 0 |
      | 0     | 0     | 0 | 1 |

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
