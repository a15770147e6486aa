@chapter-18
Feature: Soft lights in a scene

  Background: A roof at y = 2 covers x < 0. The light's four cells are at y = 4, from x = -3 to 3.
    Given w ← world()
    And roof ← cube() with:
      | transform | translation(-20, 2, 0) * scaling(20, 0.001, 20) |
    And floor ← plane() with:
      | material.ambient  | 0.1 |
      | material.diffuse  | 1   |
      | material.specular | 0   |
    And roof is added to w
    And floor is added to w
    And white ← color(1, 1, 1)
    And down ← vector(0, -1, 0)
    And strip ← area_light(point(-4, 4, -1), vector(8, 0, 0), 4, vector(0, 0, 2), 1, white)

  @for:softLighting
  Scenario: Half in shadow, the floor gets half of the average over the cells
    Hint: From the origin the cosines are 0.8 for the outer cells, and 4/√17 for the inner ones.
    Given comps ← prepare_computations(intersection(1, floor), ray(point(0, 1, 0), down))
    Then soft_lighting(w, comps, strip) = white * (0.1 + 0.5 * (0.8 + 4 / √17) / 2)

  @for:softLighting
  Scenario: An area light whose centre is behind the surface can still light it
    Hint: Do not ask needsShadowRay: it looks only at the centre. One cell in three is above the floor, at (4, 3, 0).
    Given sunset ← area_light(point(4, -12, -1), vector(0, 18, 0), 3, vector(0, 0, 2), 1, white)
    And comps ← prepare_computations(intersection(1, floor), ray(point(0, 1, 0), down))
    Then soft_lighting(w, comps, sunset) = white * (0.1 + (1 / 3) * (0.6 / 3))

  @for:softLighting
  Scenario Outline: A shiny floor shows either kind of light, seen from the side
    Hint: The light's mirror image is right in the eye, so all of the specular light shows.
    Given floor.material.diffuse ← 0
    And floor.material.specular ← 0.5
    And comps ← prepare_computations(intersection(1, floor), ray(point(4.4, 0.8, 0), vector(0.6, -0.8, 0)))
    Then soft_lighting(w, comps, <light>) = white * 0.6

    Examples:
      | light                                                                       |
      | spot_light(point(8, 4, 0), point(5, 0, 0), 0.1, 0.2, white)                |
      | area_light(point(7, 4, -1), vector(2, 0, 0), 1, vector(0, 0, 2), 1, white) |

  @for:softLighting
  Scenario: A surface with only ambient light casts no shadow rays
    Given floor.material.diffuse ← 0
    And comps ← prepare_computations(intersection(1, floor), ray(point(0, 1, 0), down))
    When start_counting()
    Then soft_lighting(w, comps, strip) = white * 0.1
    And shadow_rays_cast() = 0

  @for:softLighting
  Scenario: The floor does not shade itself
    Hint: Use comps.overPoint for the shadow rays, as you did in chapter 8.
    Given spot ← spot_light(point(8, 4, 0), point(8, 0, 0), 0.1, 0.2, white)
    And comps ← prepare_computations(intersection(1, floor), ray(point(8, 1, 0), down))
    Then soft_lighting(w, comps, spot) = white * 1.1

  @for:shadeHit
  Scenario: Lights of all three kinds add up, each of them once
    Hint: The bulb gives 0.1 + 0.8. The spotlight points away, and gives only its ambient 0.1.
    Given strip is added to w
    And spot_light(point(3, 4, 0), point(9, 4, 0), 0.1, 0.2, white) is added to w
    And point_light(point(3, 4, 0), white) is added to w
    Then color_at(w, ray(point(0, 1, 0), down)) = white * (0.9 + 0.1 + 0.1 + 0.5 * (0.8 + 4 / √17) / 2)

  @property @for:softLighting @for:shadeHit
  Scenario: Any mix of lights shades any scene
    Hint: Light and shadow both go by comps.overPoint. After a soft light, carry on with the other
    lights, and add the bounced colour once.
    Then "One light of any kind is dimmed by what lies in its way" holds for 70 inputs:
      """
      Given shape ← any of [sphere(transform=any placement), cube(transform=any placement)]
      And shape.material ← any of [any material, any sparse_material, material(pattern=test_pattern())]
      And w ← world(objects=[shape, sphere(transform=any translation)])
      And light ← any of [any soft_light, any soft_light, any light]
      And r ← ray_through(any of [light.position + any direction, any far_point], shape.transform * point(0, 0, 0))
      And assuming hit(intersect(shape, r)) is set
      When comps ← prepare_computations(hit(intersect(shape, r)), r)
      Then soft_lighting(w, comps, light) agrees with the reference
      """
    And "Lights add up in any order, in mirrors and through glass too" holds for 24 inputs:
      """
      Given floor ← plane(transform=translation(0, -9, 0), material=any surface)
      And w ← world(objects=[any solid, floor], lights=any list of 1 to 3: any of [any soft_light, any soft_light, any light])
      And w.brute_force ← any boolean
      Then color_at(w, ray_through(point(any number, 8, any number), any near_point), 2) agrees with the reference
      """
