@chapter-18
Feature: Lighting from many points

  @for:areaLighting
  Scenario Outline: Diffuse light is the average over the cells, and ambient light comes once
    Hint: The cells are at (-3, 4, 0) and (16/3, 4, 0), so their cosines are 0.8 and 0.6.
    Given strip ← area_light(point(-43/6, 4, -1), vector(50/3, 0, 0), 2, vector(0, 0, 2), 1, color(1, 0.5, 2))
    And m ← material() with:
      | color    | (1, 0.4, 0.2) |
      | ambient  | 0.2           |
      | diffuse  | 0.5           |
      | specular | 0             |
    And up ← vector(0, 1, 0)
    Then lighting(m, strip, point(0, 0, 0), up, up, <visibility>) = color(1, 0.2, 0.4) * <level>

    Examples:
      | visibility | level |
      | 1          | 0.55  |
      | 0.4        | 0.34  |
      | 0          | 0.2   |

  @for:areaLighting
  Scenario: The highlight is an average too, and takes no colour from the surface
    Hint: One cell's mirror image is right in the eye. The other's is at a cosine of 0.28.
    Given strip ← area_light(point(-5, 5, 1), vector(12, 0, 0), 2, vector(0, 0, 2), 1, color(1, 0.5, 1))
    And m ← material() with:
      | color     | (1, 0, 0) |
      | ambient   | 0.1       |
      | diffuse   | 0         |
      | specular  | 0.8       |
      | shininess | 2         |
    And glint ← 0.5 * 0.8 * (1 + 0.28 * 0.28) / 2
    Then lighting(m, strip, point(1, 1, 2), vector(0.6, 0.8, 0), vector(0, 1, 0), 0.5) = color(0.1 + glint, glint / 2, glint)

  @for:areaLighting
  Scenario: A cell below the horizon adds nothing, but still counts
    Hint: The cells are at (4, -3, 0) and (4, 3, 0). Divide by all of them, not by those that add light.
    Given wall ← area_light(point(4, -6, -1), vector(0, 0, 2), 1, vector(0, 12, 0), 2, color(1, 1, 1))
    And m ← material() with:
      | ambient  | 0 |
      | diffuse  | 1 |
      | specular | 0 |
    Then lighting(m, wall, point(0, 0, 0), vector(0, 1, 0), vector(0, 1, 0), 1) = color(0.3, 0.3, 0.3)

  @for:areaLighting
  Scenario: A pattern shows under an area light
    Given panel ← area_light(point(1, 5, -2), vector(6, 0, 0), 3, vector(0, 2, 4), 2, color(1, 1, 1))
    And ball ← sphere() with:
      | transform        | scaling(2, 2, 2) |
      | material.pattern | test_pattern()   |
      | material.ambient | 1                |
    Then lighting(ball.material, ball, panel, point(1.2, 1.6, 0), vector(0, 1, 0), vector(0, 1, 0), 0) = color(0.6, 0.8, 0)

  @for:areaLighting
  Scenario Outline: Only the highlight depends on where the eye is
    Hint: The one cell is at (-3, 4, 0). An eye that is behind its mirror image sees no highlight at all.
    Given cell ← area_light(point(-4, 4, -1), vector(2, 0, 0), 1, vector(0, 0, 2), 1, color(1, 1, 1))
    And m ← material() with:
      | ambient   | 0   |
      | diffuse   | 0.5 |
      | specular  | 1   |
      | shininess | 2   |
    Then lighting(m, cell, point(0, 0, 0), <eye>, vector(0, 1, 0), 1) = color(1, 1, 1) * <level>

    Examples:
      | eye                    | level |
      | vector(0.6, 0.8, 0)    | 1.4   |
      | vector(-0.96, 0.28, 0) | 0.4   |

  @property @for:areaLighting
  Scenario: Any surface is lit by the average of an area light's points
    Hint: Each point has its own direction, its own highlight and its own side of the surface. The
    visibility scales all but the ambient term.
    Then "Every point of the light adds its share" holds for 80 inputs:
      """
      Given m ← any of [any material, any material, material(pattern=test_pattern()), any sparse_material]
      And shape ← sphere(transform=any placement)
      And panel ← any area_light
      And p ← any near_point
      And normalv ← any unit_vector
      And mirrored ← reflect(normalize(p - panel.position), normalv)
      And eyev ← any of [any unit_vector, normalize(mirrored + 0.1 * any unit_vector)]
      And visibility ← any of [1, any fraction, any fraction, 0]
      Then lighting(m, shape, panel, p, eyev, normalv, visibility) agrees with the reference
      When panel.jitter_by ← any jitter
      Then lighting(m, shape, panel, p, eyev, normalv, visibility) agrees with the reference
      """
    And "A light of one cell is a point light at its centre" holds for 30 inputs:
      """
      Given m ← any material
      And panel ← area_light(any far_point, any direction, 1, any direction, 1, any color)
      And bulb ← point_light(panel.position, panel.intensity)
      And p ← any near_point
      And n ← any unit_vector
      Then lighting(m, panel, p, n, n, 0.5) = lighting(m, bulb, p, n, n, 0.5)
      """
