@chapter-10
Feature: Patterns on shapes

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

  @for:shadeHit
  Scenario: A rounding error does not speckle a checkered floor
    The floor lies just where the checkers change. One hit here is a little below it and one above.
    Hint: Pass comps.overPoint to lighting(), so that the pattern is always read on the eye's side.
    Given floor ← plane() with:
      | material.pattern  | checkers_pattern(color(1, 1, 1), color(0, 0, 0)) |
      | material.ambient  | 1                                                |
      | material.diffuse  | 0                                                |
      | material.specular | 0                                                |
    And w ← world()
    And w.light ← point_light(point(0, 9, 0), color(1, 1, 1))
    And floor is added to w
    And r ← ray(point(0.5, 2, 0.5), vector(0, -1, 0))
    Then shade_hit(w, prepare_computations(intersection(2 + 1e-11, floor), r)) = color(1, 1, 1)
    And shade_hit(w, prepare_computations(intersection(2 - 1e-11, floor), r)) = color(1, 1, 1)
