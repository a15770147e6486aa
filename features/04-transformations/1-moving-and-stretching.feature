@chapter-04
Feature: Moving and stretching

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

  @property @for:translation @for:scaling
  Scenario: Any move and any stretch
    Then "A translation moves points and leaves vectors" holds for 100 inputs:
      """
      Given v ← any vector * any magnitude
      And p ← any point
      When M ← translation(v.x, v.y, v.z)
      Then M agrees with the reference
      And M * p = p + v
      And M * v = v
      """
    And "A scaling takes any factors" holds for 100 inputs:
      """
      Then scaling(any number * any magnitude, any number * any magnitude, any number * any magnitude) agrees with the reference
      """
