@chapter-05
Feature: Moving and stretching a sphere

  @for:Ray.transform
  Scenario: Moving a ray moves its origin and keeps its direction
    Given r ← ray(point(1, -2, 4), vector(2, 3, -1))
    When moved ← transform(r, translation(5, 6, 7))
    Then moved.origin = point(6, 4, 11)
    And moved.direction = vector(2, 3, -1)
    And r.origin = point(1, -2, 4)

  @for:Ray.transform
  Scenario: Stretching a ray stretches its direction too
    Hint: Do not normalise the direction. Its length is what keeps t the same in both spaces.
    Given r ← ray(point(1, -2, 4), vector(2, 3, -1))
    When stretched ← transform(r, scaling(3, -1, 0.5))
    Then stretched.origin = point(3, 2, 2)
    And stretched.direction = vector(6, -3, -0.5)

  @for:Shape.intersect
  Scenario: A shape sees the ray in its own space
    Hint: To move the shape one way, move the ray the other way: use this.inverse.
    Given s ← test_shape()
    And set_transform(s, translation(1, 2, 3) * scaling(2, 4, 0.5))
    When intersect(s, ray(point(5, -2, 4), vector(1, 1, 1)))
    Then s.saved_ray.origin = point(2, -1, 2)
    And s.saved_ray.direction = vector(0.5, 0.25, 2)

  @for:Shape.intersect @for:Sphere.localIntersect @for:solveQuadratic
  Scenario: On a stretched and moved sphere, t is still a distance in the world
    Hint: In object space the direction is not of length 1, so a is not 1. Check / (2 * a).
    Given s ← sphere()
    And set_transform(s, translation(10, 1, 0) * scaling(3, 1, 2))
    Then intersect(s, ray(point(0, 1, 0), vector(1, 0, 0))) = [7, 13]
    And intersect(s, ray(point(0, 0, -5), vector(0, 0, 1))) is empty

  @for:Shape.intersect @for:solveQuadratic
  Scenario: A huge sphere is hit like any other
    Hint: A big shape makes the local direction short and the discriminant tiny. Compare it with 0.
    Given s ← sphere()
    And set_transform(s, scaling(100000, 100000, 100000))
    Then intersect(s, ray(point(0, 0, -300000), vector(0, 0, 1))) = [200000, 400000]

  @property @for:Ray.transform @for:Shape.intersect
  Scenario: Any ray meets any transformed sphere
    Hint: Read this.inverse for each ray: the transform may have changed since the last one.
    Then "A transformed ray passes through the transformed points" holds for 100 inputs:
      """
      Given r ← any local_ray
      And M ← any transform
      And t ← any number
      Then [transform(r, M), transform(r, any zoom)] agrees with the reference
      And position(transform(r, M), t) = M * position(r, t)
      """
    And "A sphere is hit where it is now" holds for 120 inputs:
      """
      Given s ← sphere(transform=any transform)
      And r ← any ray
      Then intersect(s, r) agrees with the reference
      When set_transform(s, any transform)
      Then [intersect(s, r), intersect(sphere(), r)] agrees with the reference
      """
    And "A sphere is hit at any scale" holds for 80 inputs:
      """
      Given zoom ← any zoom
      And s ← sphere(transform=zoom * any transform)
      And r ← any ray
      Then intersect(s, ray(zoom * r.origin, r.direction)) agrees with the reference
      """
