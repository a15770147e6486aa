@chapter-19
Feature: Bump maps and normal maps

  Background: The ramp rises from black to white along each unit of x.
    Given ramp ← gradient_pattern(color(0, 0, 0), color(1, 1, 1))
    And floor ← plane()
    And up ← vector(0, 1, 0)
    And here ← point(0.3, 0, 0.6)

  @for:slopeOf
  Scenario Outline: A slope has no part along the normal
    Hint: The height is x² + 2y² + 3z², which here rises by (2, 8, 18). The two measurements are two steps apart.
    Then slope_of_bowl(point(1, 2, 3), <normal>) = <slope>

    Examples:
      | normal              | slope                  |
      | vector(0, 1, 0)     | vector(2, 0, 18)       |
      | vector(-1, 0, 0)    | vector(0, 8, 18)       |
      | vector(0.6, 0, 0.8) | vector(-7.36, 8, 5.52) |

  @for:BumpMap.tilt
  Scenario: The normal leans downhill
    Hint: Take the slope away from the normal, and normalise.
    Then tilt(bump_map(ramp, 0.75), floor, here, up) = vector(-0.6, 0.8, 0)
    And tilt(bump_map(ramp, -0.75), floor, here, up) = vector(0.6, 0.8, 0)

  @for:BumpMap.tilt
  Scenario: The pattern goes with its shape, and all three channels are height
    Hint: Use colorAtShape and brightnessOf.
    Given floor.transform ← scaling(2, 2, 2)
    Then tilt(bump_map(test_pattern(), 6), floor, here, up) = vector(-1, 1, -1) / √3

  @for:NormalMap.tilt
  Scenario Outline: A colour stands for a normal, in the texture's tangent space
    Hint: A channel c stands for 2c - 1. The strength applies to red and green alone.
    Given lilac ← color(9/14, 10/14, 13/14)
    And texture ← texture_map(uv_checkers(1, 1, lilac, lilac), planar_map)
    And floor.transform ← rotation_y(<turn>)
    Then tilt(normal_map(texture, <strength>), floor, here, up) = <normal>

    Examples:
      | turn  | strength | normal                |
      | 0     | 1        | vector(2, 6, 3) / 7   |
      | π / 2 | 1        | vector(3, 6, -2) / 7  |
      | 0     | 2        | vector(2, 3, 3) / √22 |

  @for:bumpedNormal
  Scenario: A bump never turns its back on the eye
    Hint: From this low angle, the tilted normal (-0.6, 0.8, 0) would face away. Hand it to facing.
    Given low ← ray(point(1.26, 0.28, 0), vector(-0.96, -0.28, 0))
    And comps ← prepare_computations(intersection(1, floor), low)
    Then bumped_normal(bump_map(ramp, 0.75), comps) = vector(-0.26973, 0.96294, 0)

  @for:bumpedNormal
  Scenario: A bump never points into its own surface
    Hint: This colour stands for (0.8, -0.6, 0). Keep it facing comps.normalv first.
    Given orange ← color(0.9, 0.5, 0.2)
    And texture ← texture_map(uv_checkers(1, 1, orange, orange), planar_map)
    And low ← ray(point(1.26, 0.28, 0.5), vector(-0.96, -0.28, 0))
    And comps ← prepare_computations(intersection(1, floor), low)
    Then bumped_normal(normal_map(texture, 1), comps) = vector(0.99992, 0.0125, 0)

  @for:prepareComputations
  Scenario: Light and mirrors go by the bumped normal
    Hint: Set comps.normalv last. Inside and overPoint come from the geometric normal.
    Given down ← ray(point(0.3, 1, 0), vector(0, -1, 0))
    And smooth ← prepare_computations(intersection(1, floor), down)
    When floor.material.bump ← bump_map(ramp, 0.75)
    And comps ← prepare_computations(intersection(1, floor), down)
    Then smooth.normalv = up
    And comps.normalv = vector(-0.6, 0.8, 0)
    And comps.reflectv = vector(-0.96, 0.28, 0)
    And comps.over_point.x * 1000000000 = 300000000

  @property @for:slopeOf @for:BumpMap.tilt @for:NormalMap.tilt @for:bumpedNormal @for:prepareComputations
  Scenario: Any bump tilts the normal of any shape
    Hint: Points and normals are in world space. Tilt the normal that already faces the eye, and
    leave overPoint where it was.
    Then "A slope lies in the surface, whichever way that faces" holds for 50 inputs:
      """
      Given n ← any unit_vector
      When slope ← slope_of_bowl(any point, n)
      Then slope agrees with the reference within 0.00001
      And dot(slope, n) = 0
      """
    And "A tilted normal has unit length, and goes with its shape" holds for 50 inputs:
      """
      Given ball ← sphere(transform=any placement)
      And p ← ball.transform * (point(0, 0, 0) + normalize(vector(any nonzero, any nonzero, any nonzero)))
      When tilted ← tilt(any bump, ball, p, normal_at(ball, p))
      Then tilted agrees with the reference within 0.00001
      And magnitude(tilted) = 1
      """
    And "A bump changes only the shading normal, from outside and from inside" holds for 60 inputs:
      """
      Given ball ← sphere(transform=any placement)
      And r ← ray_through(ball.transform * any of [any far_point, point(0.1, 0.2, 0.3)], ball.transform * any near_point)
      And assuming hit(intersect(ball, r)) is set
      And x ← hit(intersect(ball, r))
      And bump ← any bump
      And smooth ← prepare_computations(x, r)
      Then bumped_normal(bump, smooth) agrees with the reference within 0.00001
      When ball.material ← material(bump=bump)
      And comps ← prepare_computations(x, r)
      Then comps agrees with the reference within 0.00001
      And comps.over_point = smooth.over_point within 1e-12
      """
    And "By default a bump map is 0.05 deep, and a normal map has a strength of 1" holds for 2 inputs:
      """
      Given p ← point(0.3, 0, 0.6)
      And up ← vector(0, 1, 0)
      And texture ← texture_map(test_uv_pattern(1), planar_map)
      Then tilt(bump_map(texture), plane(), p, up) = tilt(bump_map(texture, 0.05), plane(), p, up)
      And tilt(normal_map(texture), plane(), p, up) = tilt(normal_map(texture, 1), plane(), p, up)
      """
