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
    And m ← material() with:
      | metal     | true |
      | roughness | 0.3  |
    And parts ← [rough_metal(patch(m, vector(0, 0, 1), vector(0.6, 0, 0.8), 1, 1))]
    And p ← path(w, r)
    And set_random(p, "direction", 0.99, 0.5)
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
