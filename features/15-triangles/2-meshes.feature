@chapter-15
Feature: Meshes

  @for:Triangle.localNormalAt
  Scenario: The normal is the same all over the face
    Given t ← triangle(point(1, 1, 2), point(5, 1, 2), point(1, 4, 6))
    Then local_normal_at(t, point(2, 1, 2)) = vector(0, 0.8, -0.6)
    And local_normal_at(t, point(1, 4, 6)) = vector(0, 0.8, -0.6)

  @for:Triangle.localBounds
  Scenario: A triangle's box holds its three corners
    Given t ← triangle(point(-3, 2, -1), point(4, -6, -5), point(1, 7, -9))
    Then bounds_of(t) = bounding_box(min=point(-3, -6, -9) max=point(4, 7, -1))
