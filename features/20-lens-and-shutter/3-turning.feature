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
