@chapter-24
Feature: Splitting

  Background:
    Given w ← world()
    And r ← ray(point(3, 4, 0), vector(-0.6, -0.8, 0))
    And up ← vector(0, 1, 0)

  @for:split
  Scenario: Each part gets a path of its own, from the same start
    Hint: Without the bookmark, the second path would begin with the first one's throughput.
    Given w.sky ← color(1, 2, 4)
    And parts ← [matte(color(0.5, 0.25, 0.1), up), specular_bsdf(up, color(0.2, 0.2, 0.2))]
    And p ← path(w, r)
    When split(p, path_vertex(point(0, 0, 0), mixture(parts)), parts)
    Then p.radiance = color(0.7, 0.9, 1.2)

  @for:split
  Scenario: A part that gives no sample adds nothing
    Hint: Call tracePath only if scatter returns true.
    Given w.sky ← color(1, 1, 1)
    And parts ← [absorber()]
    And p ← path(w, r)
    When split(p, path_vertex(point(0, 0, 0), mixture(parts)), parts)
    Then p.radiance = color(0, 0, 0)

  @for:tracePath
  Scenario: One split path sees both the paint and the mirror of a polished floor
    Hint: tracePath grows here. Call split at a vertex that isWorthSplitting.
    Given floor ← plane() with:
      | material.color      | (0.6, 0.3, 0) |
      | material.diffuse    | 1             |
      | material.specular   | 0             |
      | material.reflective | 0.2           |
    And floor is added to w
    And w.sky ← color(1, 1, 1)
    And p ← splitting_path(w, r)
    When trace_path(p)
    Then p.radiance = color(0.8, 0.5, 0.2)

  @property @for:split @for:tracePath
  Scenario: A split path follows every part from the same start
    Hint: Each part's vertex keeps the hit and the comps, or a refracted ray would not enter the
    glass.
    Then "The parts' paths add up" holds for 60 inputs:
      """
      Given w ← world(lights=any list of 0 to 1: any light, sky=any emitted)
      And parts ← any list of 1 to 4: any of [any even_bsdf, any even_bsdf, absorber()]
      And p ← path(w, any ray, throughput=any lit_color)
      When split(p, path_vertex(any point, mixture(parts)), parts)
      Then p.radiance agrees with the reference
      """
    And "One path sees the paint, the reflection and the inside of a glass ball" holds for 60 inputs:
      """
      Given m ← material(color=any lit_color, specular=0, transparency=any number from 0.2 to 1, refractive_index=any number from 1.1 to 2, absorption=any color, emission=any emitted)
      And ball ← sphere(transform=scaling(2, 2, 2), material=m)
      And w ← world(objects=[ball], lights=[any light], sky=any emitted)
      And p ← splitting_path(w, ray_through(point(any number, any number, -5), any near_point), 1)
      When trace_path(p)
      Then p.radiance agrees with the reference
      """
