@chapter-22
Feature: Highlights through glass

  Background: p is a point by itself. In w, a ray comes down to the origin, on a slab that is 2 thick.
    Given m ← material() with:
      | color     | (0.9, 0.5, 0.2) |
      | diffuse   | 0.7             |
      | specular  | 0.6             |
      | roughness | 0.3             |
    And up ← vector(0, 1, 0)
    And p ← patch(m, up, vector(0.6, 0.8, 0), 1, 1.5)
    And low ← vector(12, 3, 4) / 13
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

  @for:highlightThrough
  Scenario: A light glints through rough glass
    Hint: The microfacet's normal is along n1 · eyev + n2 · lightv, turned to the eye's side.
    Given m.transparency ← 0.8
    Then highlight_through(p, vector(-4, -8, 1) / 9) = color(0.20361, 0.20361, 0.20361)
    And highlight_through(patch(m, up, vector(0.6, 0.8, 0), 1.5, 1.1), vector(-12, -4, 3) / 13) = color(0.10929, 0.10929, 0.10929)

  @for:highlightThrough
  Scenario: No microfacet can bend light further than Snell's law allows
    Hint: The eye must be in front of the microfacet, and the light behind it.
    Given m.transparency ← 0.8
    And m.roughness ← 0.7
    Then highlight_through(patch(m, up, vector(0.6, 0.8, 0), 1.5, 1), vector(0.8, -0.6, 0)) = black
    And highlight_through(p, vector(0.8, -0.6, 0)) = black

  @for:HallModel.lit
  Scenario: Hall's highlight is tinted, and partly masked
    Hint: It is Blinn's, with another distribution and without the division.
    Given m.metal ← true
    And m.roughness ← 0.7
    Then lit(illumination("hall"), p, low) = color(0.18084, 0.10048, 0.04024)

  @for:HallModel.lit
  Scenario: Hall alone sees a light behind the surface
    Hint: Hand such a light to highlightThrough.
    Given m.transparency ← 0.8
    Then lit(illumination("hall"), p, vector(-4, -8, 1) / 9) = color(0.20361, 0.20361, 0.20361)

  @for:HallModel.lit
  Scenario: A light that shines in your eyes still lights the floor, in Hall's model
    Hint: The normal decides what is in front. The eye has no say.
    Then lit(illumination("hall"), p, vector(-12, 3, 4) / 13) = color(0.36794, 0.30332, 0.25486)

  @for:directLighting
  Scenario: A light behind the surface is not hidden by that very surface
    Hint: Its shadow ray starts from comps.underPoint.
    Given slab.material.transparency ← 0.8
    And slab.material.refractive_index ← 1.5
    And point_light(point(-0.4, -0.8, 0.1), white) is added to w
    Then direct_lighting(w, prepare_computations(xs[0], r, xs), illumination("hall")) = color(0.29361, 0.25361, 0.22361)

  @property @for:highlightThrough @for:HallModel.lit @for:directLighting
  Scenario: A light may be on either side of any glass
    Hint: The eye may be on the denser side, and only a transparent material lets a highlight
    through.
    Then "A light behind the surface" holds for 120 inputs:
      """
      Given normalv ← any unit_vector
      And eyev ← normalize(normalv * any number from 0.05 to 1.5 + cross(normalv, any unit_vector))
      And p ← patch(any rough_glass, normalv, eyev, any refractive_index, any refractive_index, color=any color)
      And lightv ← any of [normalize(-eyev + any unit_vector * 0.4), normalize(-normalv * 1.01 + any unit_vector)]
      And assuming dot(lightv, normalv) < -0.001
      Then highlight_through(p, lightv) agrees with the reference within 0.00005
      """
    And "Hall's model" holds for 120 inputs:
      """
      Given normalv ← any unit_vector
      And eyev ← normalize(normalv * any number from 0.05 to 1.5 + cross(normalv, any unit_vector))
      And p ← patch(any rough_material, normalv, eyev, any refractive_index, any refractive_index, color=any color)
      And lightv ← any of [any unit_vector, normalize(normalv * 1.01 + any unit_vector), normalize(any of [reflect(-eyev, normalv), reflect(-eyev, normalv), -eyev] + any unit_vector * 0.2)]
      And assuming abs(dot(lightv, normalv)) > 0.001
      Then lit(illumination("hall"), p, lightv) agrees with the reference within 0.00005
      """
    And "A light behind glass can be shadowed too" holds for 40 inputs:
      """
      Given m ← any rough_glass
      And pane ← plane(material=m)
      And blocker ← sphere(transform=translation(any number from -2 to 2, -3, any number from -2 to 2))
      And below ← point_light(point(any number from -2 to 2, -6, any number from -2 to 2), any color)
      And w ← world(objects=[pane, blocker], lights=[below, any high_light])
      And r ← ray_through(point(any number from -2 to 2, 5, any number from -2 to 2), point(0, 0, 0))
      When xs ← intersect_world(w, r)
      Then direct_lighting(w, prepare_computations(hit(xs), r, xs), illumination("hall")) agrees with the reference within 0.002
      """
