@chapter-06
Feature: The normals of a stretched shape

  @for:Shape.worldToObject
  Scenario: A point enters object space by the inverse of the transform
    Given s ← sphere()
    And set_transform(s, translation(1, 2, 3) * scaling(2, 4, 0.5))
    Then world_to_object(s, point(5, -2, 4)) = point(2, -1, 2)

  @for:Shape.normalToWorld
  Scenario: A normal turns with its shape
    Hint: The inverse alone turns it the wrong way. Use the transpose of the inverse.
    Given s ← sphere()
    And set_transform(s, rotation_z(π/2))
    Then normal_to_world(s, vector(0.6, 0, 0.8)) = vector(0, 0.6, 0.8)

  @for:Shape.normalToWorld
  Scenario: Stretching a shape tilts its normals the other way, and they keep length 1
    Hint: Use the transpose of the inverse, not the transform itself, and normalise afterwards.
    Given s ← sphere()
    And set_transform(s, scaling(4, 3, 1))
    Then normal_to_world(s, vector(√2/2, √2/2, 0)) = vector(0.6, 0.8, 0)

  @for:Shape.normalToWorld
  Scenario: Moving a shape does nothing to its normals
    Hint: The transposed matrix puts the translation into w. Make a proper vector of x, y and z.
    Given s ← sphere()
    And set_transform(s, translation(3, -4, 5))
    Then normal_to_world(s, vector(0, 0.6, 0.8)) = vector(0, 0.6, 0.8)

  @for:Shape.normalAt
  Scenario: The normal at a point in the world goes into object space and out again
    Hint: Three steps: the point into object space, the local normal there, that normal to the world.
    Given s ← sphere()
    And set_transform(s, translation(1, 2, 3) * rotation_z(π/2) * scaling(5, 10, 1))
    Then normal_at(s, point(-7, 5, 3)) = vector(-2/√13, 3/√13, 0)

  @for:Shape.normalAt
  Scenario: The hit is passed on to the local normal
    The test shape's local normal is (u, v, -1), from the hit that it is given.
    Hint: Pass hit as the second argument of localNormalAt. Smooth triangles will need it.
    Given probe ← hit_probe()
    When n ← normal_at(probe, point(0, 0, 0), intersection_with_uv(1, probe, 2, 2))
    Then n = vector(2/3, 2/3, -1/3)

  @property @for:Shape.worldToObject @for:Shape.normalToWorld @for:Shape.normalAt
  Scenario: Any transformed sphere has normals
    Hint: Read the inverse and its transpose for each call: the transform may have changed. A
    mirrored shape needs no special case.
    Then "A normal is at right angles to the surface" holds for 120 inputs:
      """
      Given s ← sphere(transform=any transform)
      And v ← any unit_vector
      And p ← s.transform * (point(0, 0, 0) + v)
      And tangent ← s.transform * cross(v, any vector)
      When n ← normal_at(s, p)
      Then [world_to_object(s, p), normal_to_world(s, v * any positive), n] agrees with the reference
      And dot(n, tangent) = 0
      """
    And "The normal follows the shape to any place and size" holds for 120 inputs:
      """
      Given s ← sphere(transform=any transform)
      And p ← point(0, 0, 0) + any unit_vector
      When before ← normal_at(s, s.transform * p)
      And set_transform(s, any zoom * any transform)
      Then normal_at(s, s.transform * p) agrees with the reference
      """
