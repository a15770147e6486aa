@chapter-22
Feature: Metal and glass

  Background: p is a point by itself. In w, a ray comes down to the origin, on a slab that is 2 thick.
    Given m ← material() with:
      | color     | (0.9, 0.5, 0.2) |
      | diffuse   | 0.7             |
      | specular  | 0.6             |
      | roughness | 0.3             |
    And up ← vector(0, 1, 0)
    And p ← patch(m, up, vector(0.6, 0.8, 0), 1, 1.5)
    And slab ← cube() with:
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

  @for:HallModel.shares
  Scenario: Glass lets through what it does not mirror
    Hint: Only the transmitted weight is multiplied by the transparency.
    Given m.transparency ← 0.8
    When s ← shares(illumination("hall"), p)
    Then s.mirrored = color(0.04389, 0.04389, 0.04389)
    And s.transmitted = color(0.76488, 0.76488, 0.76488)

  @for:HallModel.shares
  Scenario: A metal mirrors in colour
    Given m.metal ← true
    When s ← shares(illumination("hall"), p)
    Then s.mirrored = color(0.8981, 0.50255, 0.21371)
    And s.transmitted = black

  @for:HallModel.shares
  Scenario: Paint mirrors only if it is reflective
    Then shares(illumination("hall"), p).mirrored = black
    Given m.reflective ← 0.04
    Then shares(illumination("hall"), p).mirrored = color(0.04389, 0.04389, 0.04389)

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

  @for:mediaOf @stricter
  Scenario: A ray that leaves a solid by another of its shapes is back in the air
    Hint: Tell solids apart by object.solid.
    Given front ← sphere()
    And back ← sphere()
    And lens ← csg("intersection", front, back)
    And list ← intersections(1:front, 2:back)
    Then media_of(list[1], list).after is nothing

  @for:indirectLighting
  Scenario: Each of the two rays has its own weight
    Hint: Here a ray sees its own direction as a colour. The second number counts the rays.
    Given slab.material.transparency ← 1
    And slab.material.refractive_index ← 1.5
    And comps ← prepare_computations(xs[0], r, xs)
    Then indirect_lighting(w, comps, color(0.5, 0.25, 1), black) = [color(-0.3, 0.2, 0), 1]
    And indirect_lighting(w, comps, black, color(0.5, 0.25, 1)) = [color(-0.2, -0.22913, 0), 1]
    And indirect_lighting(w, comps, white, white) = [color(-1, -0.11652, 0), 2]

  @for:shadeHit
  Scenario: A metal needs no model of its own, and mirrors while bounces remain
    Hint: Ask modelOf(material), and hand remaining on.
    Given slab.material.metal ← true
    And w.sky ← white
    Then color_at(w, r, 1) = color(0.8981, 0.50255, 0.21371)
    And color_at(w, r, 0) = black

  @property @for:HallModel.shares @for:mediaOf @for:indirectLighting @for:shadeHit
  Scenario: Any material mirrors and refracts by its own weights
    Hint: Two shapes may share a material, and two intersections may have the same t. A weight is
    black only if all three channels are 0.
    Then "Hall's weights never add up to more than 1" holds for 80 inputs:
      """
      Given normalv ← any unit_vector
      And eyev ← normalize(normalv * any number from 0.05 to 1.5 + cross(normalv, any unit_vector))
      And p ← patch(any rough_material, normalv, eyev, any refractive_index, any refractive_index, color=any color)
      When s ← shares(illumination("hall"), p)
      Then s agrees with the reference
      And (s.mirrored + s.transmitted).green < 1.000001
      """
    And "Solids may be entered and left in any order" holds for 60 inputs:
      """
      Given water ← sphere(material=material(refractive_index=1.33))
      And ice ← sphere(material=material(refractive_index=1.31))
      And more_ice ← cube(material=ice.material)
      And front ← glass_sphere()
      And back ← glass_sphere()
      And lens ← csg("intersection", front, back)
      And xs ← [-2:any of [water, ice, more_ice, front, back], -1:any of [water, ice, more_ice, front, back], 1:any of [water, ice, more_ice, front, back], 1:any of [water, ice, more_ice, front, back], 2:any of [water, ice, more_ice, front, back], 3:any of [water, ice, more_ice, front, back]]
      Then media_of(xs[any integer from 0 to 5], xs) agrees with the reference
      """
    And "Each ray is traced only if it has a weight" holds for 50 inputs:
      """
      Given s ← any rough_glass_solid
      And w ← world(objects=[s])
      And r ← ray_through(any of [any far_point, any far_point, any near_point], s.transform * point(0, 0, 0.1))
      When xs ← intersect_world(w, r)
      And assuming hit(xs) is set
      And comps ← prepare_computations(hit(xs), r, xs)
      Then indirect_lighting(w, comps, any of [BLACK, any color, any of [color(0.5, 0, 0), color(0, 0.5, 0), color(0, 0, 0.5)]], any of [BLACK, any color, any of [color(0.5, 0, 0), color(0, 0.5, 0), color(0, 0, 0.5)]]) agrees with the reference
      """
    And "A ray that goes on through glass does not hit the same surface again" holds for 20 inputs:
      """
      Given s ← any rough_glass_solid
      And s.material.model ← illumination(any of ["whitted", "hall"])
      And w ← world(objects=[s], sky=WHITE)
      Then color_at(w, ray_through(any far_point, s.transform * point(0, 0, 0.1)), 2) agrees with the reference within 0.002
      """
    And "Metal and glass see one another, while bounces remain" holds for 30 inputs:
      """
      Given s ← any modelled_solid
      And w ← world(objects=[s, any modelled_solid], lights=[any high_light], sky=any color)
      And r ← ray_through(any far_point, s.transform * point(0, 0, 0.1))
      Then color_at(w, r, any integer from 0 to 3) agrees with the reference within 0.002
      """
