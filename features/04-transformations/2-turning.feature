@chapter-04
Feature: Turning

  Background:
    Given p ← point(2, -3, 5)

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

  @property @for:rotationX @for:rotationY @for:rotationZ
  Scenario: Any angle turns without stretching
    Hint: An angle may be negative, tiny, or more than a whole turn. Do not round its sine or
    cosine.
    Then "A rotation keeps lengths, and the opposite angle undoes it" holds for 200 inputs:
      """
      Given a ← any angle * any of [1, 1, 1, 100, 0.001, 0.000001]
      And v ← any vector
      Then [rotation_x(a), rotation_y(a), rotation_z(a)] agrees with the reference
      And magnitude(rotation_x(a) * (rotation_y(a) * (rotation_z(a) * v))) = magnitude(v)
      And rotation_y(-a) * (rotation_y(a) * v) = v
      """
