@chapter-05
Feature: Rays

  Background:
    Given r ← ray(point(1, -2, 4), vector(2, 3, -1))

  @for:Ray.position
  Scenario: t counts lengths of the direction, forwards or backwards from the origin
    Then position(r, 0) = point(1, -2, 4)
    And position(r, 1.5) = point(4, 2.5, 2.5)
    And position(r, -2) = point(-3, -8, 6)

  @for:Ray.transform
  Scenario: Moving a ray moves its origin and keeps its direction
    When moved ← transform(r, translation(5, 6, 7))
    Then moved.origin = point(6, 4, 11)
    And moved.direction = vector(2, 3, -1)
    And r.origin = point(1, -2, 4)

  @for:Ray.transform
  Scenario: Stretching a ray stretches its direction too
    Hint: Do not normalise the direction. Its length is what keeps t the same in both spaces.
    When stretched ← transform(r, scaling(3, -1, 0.5))
    Then stretched.origin = point(3, 2, 2)
    And stretched.direction = vector(6, -3, -0.5)
