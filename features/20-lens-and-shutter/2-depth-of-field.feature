@chapter-20
Feature: Depth of field

  @for:sampleUniformDisc
  Scenario Outline: A quarter of a disc's area lies within half of its radius
    Hint: Area grows as the square of the radius, so the radius is the square root of u.
    Then sample_uniform_disc(uv(<u>, <v>)) = <point>

    Examples:
      | u    | v    | point                      |
      | 0    | 0.7  | vector(0, 0, 0)            |
      | 1    | 0    | vector(1, 0, 0)            |
      | 0.25 | 0.25 | vector(0, 0.5, 0)          |
      | 0.64 | 2/3  | vector(-0.4, -0.4 * √3, 0) |

  @for:LensCamera.throughLens
  Scenario Outline: Rays from all over the lens meet on a flat plane
    Hint: The aperture is the lens's diameter. A slanting ray goes 5 units to get 4 ahead, and all meet at (3, 0, -4).
    Given c ← lens_camera(4, 2, π / 2, 3, 4)
    And pinhole ← ray(point(0, 0, 0), vector(0.6, 0, -0.8))
    When r ← through_lens(c, pinhole, uv(<u>, <v>))
    Then r.origin = <origin>
    And r.direction = normalize(point(3, 0, -4) - <origin>)

    Examples:
      | u    | v    | origin            |
      | 0    | 0    | point(0, 0, 0)    |
      | 1    | 0    | point(1.5, 0, 0)  |
      | 0.25 | 0.25 | point(0, 0.75, 0) |

  @for:LensCamera.throughLens
  Scenario: The lens goes with the camera, and keeps its size
    Hint: Work in the world, with this.axes. This view transform stretches, because up is not at right angles to the line of sight.
    Given c ← lens_camera(4, 2, π / 2, 6, 4)
    And c.transform ← view_transform(point(1, 2, 3), point(1, 2, 9), vector(0, 1, 1))
    When r ← through_lens(c, ray(point(1, 2, 3), vector(0, 0, 1)), uv(1, 0.5))
    Then r = ray(point(4, 2, 3), vector(-0.6, 0, 0.8))

  @for:LensCamera.rayForSample
  Scenario: A camera with an aperture sends its samples through the lens
    Hint: The pinhole's ray is in focus at (2, 1, -5).
    Given c ← lens_camera(4, 2, π / 2, 0.5, 5)
    When r ← ray_for_sample(c, 1, 0, sample(uv(0.2, 0.6), uv(1, 0.25), 0))
    Then r = ray(point(0, 0.25, 0), normalize(vector(2, 0.75, -5)))
