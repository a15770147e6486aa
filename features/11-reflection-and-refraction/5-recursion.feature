@chapter-11
Feature: Bounce after bounce

  The surface of the water reflects a red ball and shows a green pebble. Both have only ambient light.

  Background:
    Given w ← world()
    And w.light ← point_light(point(0, 20, 0), color(1, 1, 1))
    And water ← plane() with:
      | material.color            | (0, 0, 1) |
      | material.diffuse          | 0         |
      | material.specular         | 0         |
      | material.refractive_index | 4/3       |
    And ball ← sphere() with:
      | transform         | translation(0, 6, 8) |
      | material.color    | (1, 0, 0)            |
      | material.ambient  | 1                    |
      | material.diffuse  | 0                    |
      | material.specular | 0                    |
    And pebble ← sphere() with:
      | transform         | translation(0, -8, 6) |
      | material.color    | (0, 1, 0)             |
      | material.ambient  | 1                     |
      | material.diffuse  | 0                     |
      | material.specular | 0                     |
    And water is added to w
    And ball is added to w
    And pebble is added to w
    And r ← ray(point(0, 3, -4), vector(0, -0.6, 0.8))
    And comps ← prepare_computations(intersection(5, water), r)

  @for:shadeHit
  Scenario: The bounced colour is added to the surface's own
    Given water.material.reflective ← 0.8
    Then shade_hit(w, comps, 3) = color(0.8, 0, 0.1)

  @for:shadeHit
  Scenario: Two lights at half strength give the same as one
    Hint: Add the bounced colour once, after the loop. It includes every light already.
    Given water.material.transparency ← 0.5
    And w.light ← point_light(point(0, 20, 0), color(0.5, 0.5, 0.5))
    And point_light(point(5, 20, 0), color(0.5, 0.5, 0.5)) is added to w
    Then shade_hit(w, comps, 3) = color(0, 0.5, 0.1)

  @for:reflectedColor @for:colorAt @for:shadeHit
  Scenario: Between facing mirrors, each bounce uses up one of those that remain
    Each of the two mirrors adds 0.1 of blue, and passes on all that it sees.
    Hint: reflectedColor passes on remaining - 1; colorAt and shadeHit pass it on as it is.
    Given water.material.reflective ← 1
    And ceiling ← plane() with:
      | transform | translation(0, 30, 0) |
      | material  | water.material        |
    And ceiling is added to w
    And down ← ray(point(9, 1, 0), vector(0, -1, 0))
    Then color_at(w, down, 0) = color(0, 0, 0.1)
    And color_at(w, down, 2) = color(0, 0, 0.3)
    And color_at(w, down) = color(0, 0, 0.6)

  @for:refractedColor
  Scenario: Through a stack of panes, each one uses up a bounce too
    Hint: refractedColor must pass on remaining - 1, just as reflectedColor does.
    Given water.material.transparency ← 1
    And second ← plane() with:
      | transform | translation(0, -1, 0) |
      | material  | water.material        |
    And third ← plane() with:
      | transform | translation(0, -2, 0) |
      | material  | water.material        |
    And second is added to w
    And third is added to w
    And down ← ray(point(9, 1, 0), vector(0, -1, 0))
    Then color_at(w, down, 1) = color(0, 0, 0.2)
    And color_at(w, down, 2) = color(0, 0, 0.3)

  @for:colorAt @for:prepareComputations
  Scenario: A ray inside glass knows that it is, and cannot get out at a grazing angle
    Hint: colorAt must pass all of xs to prepareComputations, and that must pass it to Computations.
    With the hit alone, every surface looks like a way in from the air.
    Given w ← world()
    And w.light ← point_light(point(0, 0, 0), color(1, 1, 1))
    And glass ← glass_sphere() with:
      | material.ambient  | 0 |
      | material.diffuse  | 0 |
      | material.specular | 0 |
    And ball.transform ← scaling(50, 50, 50)
    And glass is added to w
    And ball is added to w
    Then color_at(w, ray(point(0, 0.2, 0), vector(0, 0, 1))) = color(1, 0, 0)
    And color_at(w, ray(point(0, 0.8, 0), vector(0, 0, 1))) = color(0, 0, 0)

  @for:render
  Scenario: A picture can be drawn with fewer bounces
    Hint: render must pass depth on to colorAt.
    Given water.material.reflective ← 0.8
    And c ← camera(1, 1, 0.1)
    And c.transform ← view_transform(point(0, 3, -4), point(0, 0, 0), vector(0, 1, 0))
    Then every pixel of render(c, w) is color(0.8, 0, 0.1)
    And every pixel of render(c, w, 0) is color(0, 0, 0.1)

  @property @for:shadeHit @for:colorAt @for:bouncedColor @for:reflectedColor @for:refractedColor @for:render
  Scenario: Any world of mirrors and glass is traced to any depth
    Hint: Pass remaining on in every call, and take 1 from it only where a new ray starts. A surface
    in shadow still reflects and refracts.
    Then "Each bounce uses up one of those that remain" holds for 30 inputs:
      """
      Given m ← material(reflective=any of [1, 0.5], transparency=any of [0, 0.5], diffuse=0, specular=0)
      And w ← world(objects=[sphere(material=m)], lights=[any light])
      And r ← ray(point(0, 0, 0), any unit_vector)
      And remaining ← any integer from 0 to 12
      Then color_at(w, r, remaining) agrees with the reference within 0.001
      And shade_hit(w, prepare_computations(intersection(1, w.objects[0]), r), remaining) agrees with the reference within 0.001
      """
    And "A ray is followed through mirrors and glass" holds for 80 inputs:
      """
      Given a ← sphere(transform=any placement, material=any glass)
      And b ← any of [sphere(transform=any placement), plane(transform=any placement)]
      And b.material ← any of [any mirror, any glass, any material]
      And w ← world(objects=[a, b, any backdrop], lights=any list of 1 to 2: any light)
      And r ← any aimed_ray
      Then [color_at(w, r, any integer from 0 to 3), color_at(w, r)] agrees with the reference within 0.001
      """
    And "A picture has the depth that is asked for, or else 5" holds for 12 inputs:
      """
      Given w ← world(objects=[sphere(material=material(reflective=1, diffuse=0, specular=0))], lights=[any light])
      And c ← camera(2, 1, 1)
      Then [pixels_of(render(c, w, any integer from 0 to 9)), pixels_of(render(c, w))] agrees with the reference
      """
