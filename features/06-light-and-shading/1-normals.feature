@chapter-06
Feature: Normals

  @for:Sphere.localNormalAt
  Scenario: The normal of the unit sphere points away from its centre
    Hint: It is the point minus the centre, not the centre minus the point.
    Then normalize(local_normal_at(sphere(), point(2/7, -3/7, 6/7))) = vector(2/7, -3/7, 6/7)
    And local_normal_at(sphere(), point(0, -1, 0)) is a vector

  @property @for:Sphere.localNormalAt
  Scenario: Any point of the sphere has a normal
    Then "The normal points away from the centre" holds for 200 inputs:
      """
      Given v ← any unit_vector
      And p ← point(0, 0, 0) + v
      When n ← local_normal_at(sphere(), p)
      Then n is a vector
      And normalize(n) agrees with the reference
      And normalize(n) = v
      """
