@chapter-05
Feature: Rays

  Background:
    Given r ← ray(point(1, -2, 4), vector(2, 3, -1))

  @for:Ray.position
  Scenario: t counts lengths of the direction, forwards or backwards from the origin
    Hint: Use the direction as it is, whatever its length. Do not normalise it.
    Then position(r, 0) = point(1, -2, 4)
    And position(r, 1.5) = point(4, 2.5, 2.5)
    And position(r, -2) = point(-3, -8, 6)

  @property @for:Ray.position
  Scenario: Any ray has a point at any t
    Then "A position is t lengths of the direction from the origin" holds for 200 inputs:
      """
      Given r ← ray(any point, any vector * any magnitude)
      And t ← any number * any magnitude
      Then position(r, t) agrees with the reference
      And position(r, t) - r.origin = r.direction * t
      """
