@chapter-20
Feature: Depth of field

  @for:sampleUniformDisc
  Scenario: Equal areas of the disc get equal numbers of points
    Hint: A quarter of the area lies within half of the radius. So if u chooses the radius, take its square root.
    Then sample_uniform_disc(square) is distributed as uniform_disc()
    And pow(magnitude(sample_uniform_disc(square)), 2) averages 0.5 within 0.002

  @for:LensCamera.throughLens
  Scenario Outline: Rays from all over the lens meet on a flat plane
    Hint: The aperture is the lens's diameter. A slanting ray goes 5 units to get 4 ahead, and all meet at (3, 0, -4).
    Given c ← lens_camera(4, 2, π / 2, 3, 4)
    And pinhole ← ray(point(0, 0, 0), vector(0.6, 0, -0.8))
    When r ← through_lens(c, pinhole, uv(<u>, <v>))
    Then r.origin = point(0, 0, 0) + sample_uniform_disc(uv(<u>, <v>)) * 1.5
    And r.direction = normalize(point(3, 0, -4) - r.origin)

    Examples:
      | u    | v    |
      | 0    | 0    |
      | 0.9  | 0.6  |
      | 0.25 | 0.25 |

  @for:LensCamera.throughLens
  Scenario: The lens goes with the camera, and keeps its size
    Hint: Work in the world, with this.axes. This view transform stretches, because up is not at right angles to the line of sight.
    Given c ← lens_camera(4, 2, π / 2, 6, 4)
    And c.transform ← view_transform(point(1, 2, 3), point(1, 2, 9), vector(0, 1, 1))
    And p ← sample_uniform_disc(uv(0.9, 0.6))
    When r ← through_lens(c, ray(point(1, 2, 3), vector(0, 0, 1)), uv(0.9, 0.6))
    Then r.origin = point(1 - 3 * p.x, 2 + 3 * p.y, 3)
    And r.direction = normalize(point(1, 2, 7) - r.origin)

  @for:LensCamera.rayForSample
  Scenario: A camera with an aperture sends its samples through the lens
    Hint: The pinhole's ray is in focus at (2, 1, -5).
    Given c ← lens_camera(4, 2, π / 2, 0.5, 5)
    When r ← ray_for_sample(c, 1, 0, sample(uv(0.2, 0.6), uv(0.9, 0.25), 0))
    Then r.origin = point(0, 0, 0) + sample_uniform_disc(uv(0.9, 0.25)) * 0.25
    And r.direction = normalize(point(2, 1, -5) - r.origin)

  @property @for:sampleUniformDisc @for:LensCamera.throughLens @for:LensCamera.rayForSample
  Scenario: Any lens focuses its rays, wherever the camera stands
    Hint: The aperture and the focal distance are in world units, however the camera's transform
    stretches.
    Then "Any point of the square, even its centre or a corner, has its own point of the disc" holds for 60 inputs:
      """
      Given at ← uv(any of [0, 0.5, any fraction], any of [0, 0.5, any fraction])
      When p ← sample_uniform_disc(at)
      Then p is a vector
      And magnitude(p) < 1.000001
      And sample_uniform_disc(at) = p
      """
    And "A ray starts at its point of the lens, and goes through the focus" holds for 60 inputs:
      """
      Given pose ← any camera_pose
      And aperture ← any aperture
      And f ← any focal_distance
      And c ← lens_camera(any integer from 1 to 9, any integer from 1 to 9, any number from 0.3 to 2.5, aperture, f, transform=inverse(pose))
      And on_lens ← any point_in_square
      And pinhole ← ray_for_pixel(c, any fraction * c.hsize, any fraction * c.vsize)
      And focus ← position(pinhole, f / dot(pinhole.direction, normalize(pose * vector(0, 0, -1))))
      And p ← sample_uniform_disc(on_lens) * aperture / 2
      When r ← through_lens(c, pinhole, on_lens)
      Then r.origin = pinhole.origin + normalize(pose * vector(1, 0, 0)) * p.x + normalize(pose * vector(0, 1, 0)) * p.y within 0.000001
      And r.direction = normalize(focus - r.origin) within 0.000001
      """
    And "A sample goes through the lens, also once the camera has moved" holds for 30 inputs:
      """
      Given pose ← any camera_pose
      And aperture ← any aperture
      And f ← any focal_distance
      And c ← lens_camera(any integer from 1 to 9, any integer from 1 to 9, any number from 0.3 to 2.5, aperture, f, transform=inverse(pose))
      And in_pixel ← any point_in_square
      And on_lens ← any point_in_square
      And s ← sample(in_pixel, on_lens, 0)
      Then ray_for_sample(c, 1, 2, s) = through_lens(c, ray_for_pixel(c, 0.5 + in_pixel.u, 1.5 + in_pixel.v), on_lens) within 0.000001
      When moved ← inverse(any camera_pose)
      And c.transform ← moved
      Then ray_for_sample(c, 1, 2, s) = ray_for_sample(lens_camera(c.hsize, c.vsize, c.field_of_view, aperture, f, transform=moved), 1, 2, s)
      """
    And "Settings that are left out have their usual values" holds for 2 inputs:
      """
      Then defaults_of("lens camera") agrees with the reference
      """
