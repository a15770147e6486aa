@chapter-19
Feature: Textures on models

  @for:triangleUvAt
  Scenario: A triangle interpolates the UV coordinates of its corners
    Hint: barycentric gives three weights. u is the sum of each weight times its corner's u.
    Given tri ← triangle(point(0, 0, 2), point(10, 0, 2), point(0, 5, 2))
    And tri.uvs ← [uv(0.1, 0.9), uv(0.7, 0.4), uv(0.3, 0.2)]
    Then uv_at(tri, point(10, 0, 2)) = [0.7, 0.4]
    And uv_at(tri, point(2, 1.5, 2)) = [0.28, 0.59]
    And pattern_at_shape(model_map(test_uv_pattern()), tri, point(2, 1.5, 2)) = color(0.28, 0.59, 0)

  @for:triangleUvAt
  Scenario: A triangle need not have UV coordinates
    Given tri ← triangle(point(0, 0, 2), point(10, 0, 2), point(0, 5, 2))
    Then uv_at(tri, point(2, 1.5, 2)) is nothing

  @property @for:triangleUvAt
  Scenario: Any point of any triangle has its UV coordinates
    Hint: The point is in object space already. UV coordinates may lie outside 0 to 1: leave them
    there.
    Then "The weights that blend the corners blend their UV coordinates" holds for 100 inputs:
      """
      Given zoom ← any zoom
      And tri ← triangle(zoom * any point, zoom * any point, zoom * any point, transform=any placement)
      And assuming magnitude(cross(normalize(tri.e1), normalize(tri.e2))) > 0.01
      And p ← tri.p1 + any inner_weight * tri.e1 + any inner_weight * tri.e2
      Then uv_at(tri, p) is nothing
      When tri.uvs ← [any uv, any uv, any uv]
      Then [uv_at(tri, p), uv_at(tri, tri.p3)] agrees with the reference
      And pattern_at_shape(model_map(test_uv_pattern()), tri, tri.transform * p) agrees with the reference
      """
    And "Settings that are left out have their usual values" holds for 2 inputs:
      """
      Then defaults_of("image") agrees with the reference
      And defaults_of("model map") agrees with the reference
      """
