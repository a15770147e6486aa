@chapter-06
Feature: Normals

  @for:Sphere.localNormalAt
  Scenario: The normal of the unit sphere points away from its centre
    Hint: It is the point minus the centre, not the centre minus the point.
    Then normalize(local_normal_at(sphere(), point(2/7, -3/7, 6/7))) = vector(2/7, -3/7, 6/7)
    And local_normal_at(sphere(), point(0, -1, 0)) is a vector
