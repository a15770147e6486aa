@chapter-17
Feature: Drawing with the BVH

  lattice(6) is a world of 216 balls of radius 0.25, at the whole numbers from 0 to 5 on each axis.

  Background:
    Given w ← lattice(6)
    And r ← ray(point(0, 0, -5), vector(0, 0, 1))

  @for:hitsUpTo
  Scenario: An opaque hit needs no list, and no second traversal
    Given near ← sphere() with:
      | transform | translation(0, 0, 4) |
    And far ← cube() with:
      | transform | translation(0, 0, 9) |
    And w ← world()
    And far is added to w
    And near is added to w
    And hit ← intersection(2, far)
    When start_counting()
    Then hits_up_to(hit, w, ray(point(0, 0, 6), vector(0, 0, 1))) = [2]
    And box_tests() = 0

  @for:hitsUpTo
  Scenario: A transparent hit comes last, after all that is behind the origin
    Hint: The list must end in the very object that you were given: refractiveIndices looks for it.
    Given near ← sphere() with:
      | transform | translation(0, 0, 4) |
    And far ← cube() with:
      | transform | translation(0, 0, 9) |
    And w ← world()
    And far is added to w
    And near is added to w
    And far.material.transparency ← 0.5
    And hit ← intersection(1, far)
    When xs ← hits_up_to(hit, w, ray(point(0, 0, 9), vector(0, 0, 1)))
    Then xs = [-6, -4, -1, 1]
    And xs[3] is the same object as hit
    And hits_up_to(intersection(8, far), w, ray(point(0, 0, 0), vector(0, 0, 1))) = [8]

  @for:hitsToShade
  Scenario: The list holds the nearest hit alone, or nothing
    Then hits_to_shade(w, r, 5) = [4.75]
    And hits_to_shade(w, ray(point(0.5, 0, -5), vector(0, 0, 1)), 5) is empty

  @for:hitsToShade
  Scenario: In glass it also holds what lies behind the origin, while bounces remain
    Given w ← world()
    And glass_sphere() is added to w
    And inside ← ray(point(0, 0, 0.25), vector(0, 0, 1))
    Then hits_to_shade(w, inside, 1) = [-1.25, 0.75]
    And hits_to_shade(w, inside, 0) = [0.75]

  @for:needsShadowRay
  Scenario Outline: A shadow ray is needed only for a light in front of a diffuse or specular surface
    Given floor ← plane() with:
      | transform         | translation(0, -4, 0) |
      | material.diffuse  | <diffuse>             |
      | material.specular | <specular>            |
    And comps ← prepare_computations(intersection(5, floor), ray(point(0, 1, 0), vector(0, -1, 0)))
    Then needs_shadow_ray(comps, point_light(point(30, <height>, 0), color(1, 1, 1))) is <answer>

    Examples:
      | height | diffuse | specular | answer |
      | -3.5   | 1       | 1        | true   |
      | -4.5   | 1       | 1        | false  |
      | 2      | 0       | 0.5      | true   |
      | 2      | 0.5     | 0        | true   |
      | 2      | 0       | 0        | false  |

  @for:colorAt
  Scenario: The colour is the same as before, and black where nothing is hit
    Hint: The light is right behind the eye, so all of the ambient, diffuse and specular light shows.
    Then color_at(w, r) = color(1.9, 1.9, 1.9)
    And color_at(w, ray(point(0.5, 0, -5), vector(0, 0, 1))) = color(0, 0, 0)

  @for:colorAt
  Scenario: A ray that starts in glass knows it
    Hint: Hand remaining to hitsToShade, and its list to prepareComputations. From inside at this angle, no light gets out.
    Given block ← cube() with:
      | material.transparency     | 1   |
      | material.refractive_index | 1.5 |
      | material.ambient          | 0   |
      | material.diffuse          | 0   |
      | material.specular         | 0   |
    And sky ← sphere() with:
      | transform         | scaling(9, 9, 9) |
      | material.ambient  | 1                |
      | material.diffuse  | 0                |
      | material.specular | 0                |
    And w ← world()
    And block is added to w
    And sky is added to w
    And point_light(point(0, 5, 0), color(1, 1, 1)) is added to w
    Then color_at(w, ray(point(-0.9, 0, 0), vector(0.6, 0.8, 0)), 1) = color(1, 1, 1)
    And color_at(w, ray(point(-0.9, 0, 0), vector(0.8, 0.6, 0)), 1) = color(0, 0, 0)
    And color_at(w, ray(point(-0.9, 0, 0), vector(0.6, 0.8, 0)), 0) = color(0, 0, 0)

  @for:colorAt
  Scenario: colorAt uses the BVH
    When start_counting()
    Then color_at(w, r) = color(1.9, 1.9, 1.9)
    And rays_cast() = 1
    And shape_tests() < 5

  @for:isShadowed
  Scenario: isShadowed uses the BVH
    When start_counting()
    Then is_shadowed(w, point(2, 2, -3), point(2, 2, 8)) is true
    And is_shadowed(w, point(2, 2, -3), point(2, 2, -1)) is false
    And shadow_rays_cast() = 2

  @for:colorAt @for:isShadowed
  Scenario: A world can ask for brute-force intersection, and looks the same
    Hint: Keep the code that you had. It is how you can check the BVH whenever you doubt it.
    Given w.brute_force ← true
    When start_counting()
    Then color_at(w, r) = color(1.9, 1.9, 1.9)
    And rays_cast() + shadow_rays_cast() = 0

  @for:shadeHit
  Scenario: The far side of a ball casts no shadow ray
    When start_counting()
    Then color_at(w, ray(point(0, 0, 9), vector(0, 0, -1))) = color(0.1, 0.1, 0.1)
    And shadow_rays_cast() = 0
    When color_at(w, r)
    Then shadow_rays_cast() = 1

  @property @for:hitsUpTo @for:hitsToShade @for:needsShadowRay @for:colorAt @for:isShadowed @for:shadeHit
  Scenario: Any world looks the same with the BVH
    Hint: Any transparency above 0 needs all that lies behind the origin. A light that casts no
    shadow ray still gives its ambient term.
    Then "Glass gets all that lies behind the origin, while bounces remain" holds for 40 inputs:
      """
      Given w ← world(objects=any list of 1 to 3: any glass_solid)
      And w.objects[0].material ← material(transparency=any of [1, 0.0001, 0], reflective=any of [0, 1])
      And r ← ray_through(any near_point, any near_point)
      Then hits_to_shade(w, r, any integer from 0 to 2) agrees with the reference
      And assuming nearest_hit(w, r) is set
      And hits_up_to(nearest_hit(w, r), w, r) agrees with the reference
      """
    And "A shadow ray is needed on the side that the eye sees" holds for 80 inputs:
      """
      Given ball ← sphere(transform=any placement, material=any sparse_material)
      And r ← ray_through(any of [any far_point, any near_point], ball.transform * point(0, 0, 0))
      And assuming hit(intersect(ball, r)) is set
      And comps ← prepare_computations(hit(intersect(ball, r)), r)
      And lamp ← comps.point + any of [any direction, cross(comps.normalv, any direction) + any margin * comps.normalv]
      Then needs_shadow_ray(comps, point_light(lamp, any color)) agrees with the reference
      """
    And "The BVH and brute force give the same colours and shadows" holds for 24 inputs:
      """
      Given w ← world(objects=any list of 1 to 3: any of [any shape, any glass_solid], lights=any list of 1 to 3: any light)
      And r ← ray_through(any of [any far_point, any near_point], any near_point)
      And depth ← any integer from 0 to 3
      And p ← any near_point
      Then [is_shadowed(w, w.light.position, p), color_at(w, r, depth)] agrees with the reference
      When w.brute_force ← true
      Then [is_shadowed(w, w.light.position, p), color_at(w, r, depth)] agrees with the reference
      """
    And "Only what casts a shadow, and lies before the light, blocks it" holds for 40 inputs:
      """
      Given w ← world(objects=[sphere(transform=any placement, casts_shadow=any boolean)])
      Then is_shadowed(w, any of [any far_point, any near_point], any near_point) agrees with the reference
      """
