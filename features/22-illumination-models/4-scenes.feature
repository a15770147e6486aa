@chapter-22
Feature: A model in a world

  Background: A ray comes down to the origin, on the top of a slab that is 2 thick.
    Given slab ← cube() with:
      | transform          | translation(0, -1, 0) * scaling(50, 1, 50) |
      | material.color     | (0.9, 0.5, 0.2)                            |
      | material.diffuse   | 0.7                                        |
      | material.specular  | 0.6                                        |
      | material.roughness | 0.3                                        |
    And w ← world()
    And slab is added to w
    And r ← ray(point(3, 4, 0), vector(-0.6, -0.8, 0))
    And xs ← intersect_world(w, r)
    And black ← color(0, 0, 0)
    And white ← color(1, 1, 1)

  @for:transmittance
  Scenario: Twice the distance squares the transmittance
    Hint: It is exp(-absorption · distance).
    Then transmittance(color(0.5, 0.1, 2), 1) = color(0.60653, 0.90484, 0.13534)
    And transmittance(color(0.5, 0.1, 2), 2) = color(0.36788, 0.81873, 0.01832)

  @for:transmittance
  Scenario: What is not absorbed goes on for ever
    Hint: 0 times Infinity is NaN.
    Then transmittance(color(0.5, 0, 2), infinity) = color(0, 1, 0)

  @for:mediaOf
  Scenario: Each intersection leads from one material to another
    Hint: This is refractiveIndices again, and air has no material.
    Given ice ← sphere()
    And water ← sphere()
    And bubble ← sphere()
    And list ← intersections(1:water, 2:ice, 3:bubble, 4:bubble, 5:water, 6:ice)
    Then media_of(list[0], list).before is nothing
    And media_of(list[0], list).after is the same object as water.material
    And media_of(list[1], list).before is the same object as water.material
    And media_of(list[2], list).before is the same object as ice.material
    And media_of(list[2], list).after is the same object as bubble.material
    And media_of(list[3], list).after is the same object as ice.material
    And media_of(list[4], list).after is the same object as ice.material
    And media_of(list[5], list).after is nothing

  @for:directLighting
  Scenario: Every light adds its ambient term and what the model makes of it
    Hint: Both are multiplied by the light's intensity.
    Given point_light(point(-4, 4, 2), color(1, 0.5, 2)) is added to w
    And point_light(point(0, 9, 0), color(0.3, 0.3, 0.3)) is added to w
    Then direct_lighting(w, prepare_computations(xs[0], r, xs), illumination("bouknight")) = color(0.726, 0.26167, 0.27467)

  @for:directLighting
  Scenario: The direction to a light starts at the hit, and the normal says which side it is on
    Hint: lightv is the light's position minus the point. Here it is more than a right angle from eyev.
    Given point_light(point(-10, 3, 5), white) is added to w
    And moved ← ray(point(5, 4, 1), vector(-0.6, -0.8, 0))
    And ys ← intersect_world(w, moved)
    Then direct_lighting(w, prepare_computations(ys[0], moved, ys), illumination("bouknight")) = color(0.23538, 0.13077, 0.05231)

  @for:directLighting
  Scenario: A shadow leaves the ambient light
    Given point_light(point(-4, 4, 2), white) is added to w
    And blocker ← sphere() with:
      | transform | translation(-2, 2, 1) |
    And blocker is added to w
    Then direct_lighting(w, prepare_computations(xs[0], r, xs), illumination("bouknight")) = color(0.09, 0.05, 0.02)

  @for:directLighting
  Scenario: A light behind the surface is not hidden by that very surface
    Hint: Its shadow ray starts from comps.underPoint.
    Given slab.material.transparency ← 0.8
    And slab.material.refractive_index ← 1.5
    And point_light(point(-0.4, -0.8, 0.1), white) is added to w
    Then direct_lighting(w, prepare_computations(xs[0], r, xs), illumination("hall")) = color(0.29361, 0.25361, 0.22361)

  @for:indirectLighting
  Scenario: Each of the two rays has its own weight
    Hint: Here a ray sees its own direction as a colour. The second number counts the rays.
    Given slab.material.transparency ← 1
    And slab.material.refractive_index ← 1.5
    And comps ← prepare_computations(xs[0], r, xs)
    Then indirect_lighting(w, comps, color(0.5, 0.25, 1), black) = [color(-0.3, 0.2, 0), 1]
    And indirect_lighting(w, comps, black, color(0.5, 0.25, 1)) = [color(-0.2, -0.22913, 0), 1]
    And indirect_lighting(w, comps, white, white) = [color(-1, -0.11652, 0), 2]

  @for:indirectLighting
  Scenario: The ray that goes into the glass fades on its way through
    Hint: The refracted ray is in mediaAt(comps).after, and starts from comps.underPoint.
    Given slab.material.transparency ← 1
    And slab.material.refractive_index ← 1.5
    And slab.material.absorption ← color(0.5, 0.1, 0)
    Then indirect_lighting(w, prepare_computations(xs[0], r, xs), white, white) = [color(-0.73434, 0.06317, 0), 2]

  @for:indirectLighting
  Scenario: A ray that cannot get out is mirrored back through the glass
    Hint: The reflected ray is in mediaAt(comps).before, and starts from comps.overPoint.
    Given slab.material.transparency ← 1
    And slab.material.refractive_index ← 2
    And slab.material.absorption ← color(0.5, 0.1, 0)
    And slab.transform ← translation(0, 4, 0) * scaling(50, 4, 50)
    And ys ← intersect_world(w, r)
    Then indirect_lighting(w, prepare_computations(ys[1], r, ys), white, white) = [color(-0.00404, 0.2943, 0), 1]

  @for:shadeHit
  Scenario: A material with a model is shaded by it
    Hint: shadeHit grows here. If there is a modelOf the material, return what shadeByModel gives.
    Given point_light(point(-4, 4, 2), white) is added to w
    And slab.material.model ← illumination("bouknight")
    Then color_at(w, r) = color(0.51, 0.28333, 0.11333)

  @for:shadeHit
  Scenario: A metal needs no model of its own, and mirrors while bounces remain
    Hint: Ask modelOf(material), and hand remaining on.
    Given slab.material.metal ← true
    And w.sky ← white
    Then color_at(w, r, 1) = color(0.8981, 0.50255, 0.21371)
    And color_at(w, r, 0) = black
