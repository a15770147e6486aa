@chapter-10
Feature: Patterns on shapes

  The test pattern shows the point that it is asked about, as a colour.

  @for:Pattern.colorAtShape
  Scenario: A pattern moves with its shape
    Given s ← sphere()
    And set_transform(s, translation(1, 2, 3))
    Then pattern_at_shape(test_pattern(), s, point(1.5, 2.25, 4)) = color(0.5, 0.25, 1)

  @for:Pattern.colorAtShape
  Scenario: A point goes from the world to the shape, and from there to the pattern
    Hint: First shape.worldToObject, and then the pattern's own inverse.
    Given s ← sphere()
    And set_transform(s, scaling(2, 4, 8))
    And pattern ← test_pattern()
    And set_pattern_transform(pattern, translation(1, -1, 0.5))
    Then pattern_at_shape(pattern, s, point(6, 4, 4)) = color(2, 2, 0)

  @for:lighting
  Scenario: Lighting takes the surface's colour from its pattern
    Hint: Ask material.colorAt(object, point), not material.color.
    Given s ← sphere() with:
      | transform         | scaling(4, 4, 4) |
      | material.pattern  | test_pattern()   |
      | material.ambient  | 0.2              |
      | material.diffuse  | 0.3              |
      | material.specular | 0                |
    And light ← point_light(point(1, 9, 3), color(1, 1, 1))
    And up ← vector(0, 1, 0)
    Then lighting(s.material, s, light, point(1, 2, 3), up, up, false) = color(0.125, 0.25, 0.375)

  @property @for:Pattern.colorAtShape @for:lighting
  Scenario: Any pattern sticks to any shape
    Hint: One pattern may be on several shapes, and either transform may change. In shadow, too, the
    colour is the pattern's.
    Then "A pattern moves with its shape, and on it" holds for 80 inputs:
      """
      Given pattern ← test_pattern(transform=any transform)
      And s ← sphere(transform=any transform)
      And p ← any point
      Then pattern_at_shape(pattern, s, s.transform * pattern.transform * p) = color(p.x, p.y, p.z)
      And pattern_at_shape(pattern, plane(transform=any zoom), p) agrees with the reference
      When set_transform(s, any transform)
      And pattern.transform ← any transform
      Then pattern_at_shape(pattern, s, p) agrees with the reference
      """
    And "A pattern takes the place of the colour, in light and in shadow" holds for 80 inputs:
      """
      Given m ← material(color=any color, pattern=any pattern, shininess=2)
      And s ← sphere(transform=any placement)
      And normalv ← any unit_vector
      Then lighting(m, s, any light, any point, normalv, normalv, any of [1, 1, 0]) agrees with the reference
      """
