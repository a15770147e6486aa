@chapter-20
Feature: Turning about any axis

  Background:
    Given y ← vector(0, 1, 0)

  @for:rotateAbout
  Scenario: About x, y and z, it agrees with chapter 4
    Hint: The part along the axis stays. The rest turns towards axis × v.
    Given v ← vector(1, 2, 3)
    Then rotate_about(y, 0.7, v) = rotation_y(0.7) * v
    And rotate_about(vector(1, 0, 0), -2, v) = rotation_x(-2) * v

  @for:rotateAbout
  Scenario: A third of a turn about a cube's diagonal takes each axis to the next
    Then rotate_about(vector(1, 1, 1) / √3, 2 * π / 3, vector(1, 2, 3)) = vector(3, 1, 2)

  @property @for:rotateAbout
  Scenario: Any vector turns about any axis
    Hint: The vector may have any length, and may lie along the axis. The angle may be negative, or
    more than a turn.
    Then "Any vector, axis and angle" holds for 120 inputs:
      """
      Given axis ← any unit_vector
      And v ← any of [any vector, any vector * any magnitude, axis * any number]
      Then rotate_about(axis, any angle, v) agrees with the reference
      """
    And "Turning keeps the length and the part along the axis, and two turns add up" holds for 60 inputs:
      """
      Given axis ← any unit_vector
      And v ← any vector
      And a ← any angle
      And b ← any angle
      When turned ← rotate_about(axis, a, v)
      Then magnitude(turned) = magnitude(v)
      And dot(turned, axis) = dot(v, axis)
      And rotate_about(axis, b, turned) = rotate_about(axis, a + b, v)
      """
