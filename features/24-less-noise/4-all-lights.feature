@chapter-24
Feature: Sampling all lights

  Background:
    Given w ← world()
    And r ← ray(point(3, 4, 0), vector(-0.6, -0.8, 0))
    And up ← vector(0, 1, 0)

  @for:sampleAllLights
  Scenario: Every emitter adds its own light, once
    Hint: Each of them is picked with a probability of 1.
    Given point_light(point(0, 9, 0), color(1, 0, 0.5)) is added to w
    And point_light(point(4, 3, 0), color(0, 1, 0.5)) is added to w
    And p ← path(w, r)
    When sample_all_lights(p, path_vertex(point(0, 0, 0), matte(color(0.5, 0.5, 0.5), up)))
    Then p.radiance = color(0.5, 0.3, 0.4)
