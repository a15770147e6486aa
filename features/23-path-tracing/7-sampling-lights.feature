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
    And chalk ← matte(color(0.8, 0.4, 0.2), vector(0, 0, -1))
    Then scatter(p, path_vertex(point(1, 2, 3), chalk)) is true
    And p.radiance = color(0.31245, 0.15623, 0.07811)
    And p.ray = ray(point(1, 2, 3), sample_of(chalk, uv(0.36, 0.25)).direction)
    And p.throughput = color(0.8, 0.4, 0.2)

  @property @for:estimateDirect @for:sampleOneLight @for:scatter
  Scenario: Any lights can be sampled from anywhere
    Hint: Each choice has its own random numbers: FOR.whichLight picks the light, and FOR.onLight
    the point on it.
    Then "A light counts by the BSDF, over its probability" holds for 100 inputs:
      """
      Given w ← world(objects=any list of 0 to 1: any blocker, lights=[any delta_light])
      And p ← path(w, any ray, throughput=any lit_color)
      And set_random(p, "onLight", any random_number, any random_number)
      When estimate_direct(p, path_vertex(any point, any smooth_bsdf), 0, any number from 0.05 to 1)
      Then [p.radiance, p.throughput] agrees with the reference
      """
    And "One light stands for them all" holds for 60 inputs:
      """
      Given w ← world(lights=any list of 0 to 5: any light)
      And p ← path(w, any ray, medium=any tinted_medium)
      And set_random(p, "whichLight", any random_number)
      When sample_one_light(p, path_vertex(any point, isotropic_phase(any lit_color)))
      Then p.radiance agrees with the reference
      """
    And "The lights are sampled even where the path ends" holds for 60 inputs:
      """
      Given w ← world(lights=any list of 1 to 3: any delta_light)
      And p ← path(w, any ray, bounces=any integer from 0 to 5, throughput=any lit_color * 0.3)
      When goes_on ← scatter(p, path_vertex(any point, any of [any even_bsdf, any even_bsdf, absorber()]))
      Then [goes_on, p.radiance] agrees with the reference
      """
