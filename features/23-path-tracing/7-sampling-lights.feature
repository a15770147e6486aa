@chapter-23
Feature: Sampling the lights

  Background: From the origin, the light's cosine is 0.6.
    Given w ← world()
    And point_light(point(4, 0, 3), color(1, 1, 1)) is added to w
    And origin ← point(0, 0, 0)
    And r ← ray(origin, vector(0, 0, 1))
    And here ← path_vertex(origin, matte(color(0.8, 0.4, 0.2), vector(0, 0, 1)))
    And black ← color(0, 0, 0)

  @for:estimateDirect
  Scenario: A point light lights a matte surface as it did in chapter 6
    Hint: Multiply by sample.weight, and not by 1 over its pdf, which is infinite here.
    Given p ← path(w, r)
    When estimate_direct(p, here, 0, 1)
    Then p.radiance = color(0.48, 0.24, 0.12)

  @for:estimateDirect
  Scenario: A light that is picked one time in four counts four times
    Given p ← path(w, r)
    When estimate_direct(p, here, 0, 0.25)
    Then p.radiance = color(1.92, 0.96, 0.48)

  @for:estimateDirect
  Scenario: A light gives nothing in a shadow
    Given wall ← plane() with:
      | transform | translation(0, 0, 1) * rotation_x(π / 2) |
    And wall is added to w
    And p ← path(w, r)
    When estimate_direct(p, here, 0, 1)
    Then p.radiance = black

  @for:estimateDirect
  Scenario: Tinted glass dims a light on its way
    Hint: Ask path.transmittance for the ray from the vertex, over the incident light's distance.
    Given p ← path(w, r)
    And p.medium ← material() with:
      | absorption | color(0.2, 0, 0.4) |
    When estimate_direct(p, here, 0, 1)
    Then p.radiance = color(0.17658, 0.24, 0.01624)

  @for:sampleOneLight
  Scenario: One light of two is picked, and stands for both
    Hint: Each is picked with the probability 1 / 2, and estimateDirect must be told so.
    Given point_light(point(0, 0, 9), color(0, 1, 0)) is added to w
    And p ← path(w, r)
    And q ← path(w, r)
    And set_random(p, "whichLight", 0.4)
    And set_random(q, "whichLight", 0.6)
    When sample_one_light(p, here)
    And sample_one_light(q, here)
    Then p.radiance = color(0.96, 0.48, 0.24)
    And q.radiance = color(0, 0.8, 0)

  @for:sampleOneLight
  Scenario: A world may have no emitter at all
    Given p ← path(world(), r)
    When sample_one_light(p, here)
    Then p.radiance = black

  @for:scatter
  Scenario: A path samples the lights, and only then advances
    Hint: scatter grows here. After path.advance, the throughput would have the surface's colour in it twice.
    Given w ← world()
    And point_light(point(0, 9, 0), color(1, 1, 1)) is added to w
    And p ← path(w, r)
    And set_random(p, "direction", 0.36, 0.25)
    Then scatter(p, path_vertex(point(1, 2, 3), matte(color(0.8, 0.4, 0.2), vector(0, 0, -1)))) is true
    And p.radiance = color(0.31245, 0.15623, 0.07811)
    And p.ray = ray(point(1, 2, 3), vector(0, 0.6, -0.8))
    And p.throughput = color(0.8, 0.4, 0.2)
