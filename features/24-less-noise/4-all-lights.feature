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

  @property @for:sampleAllLights
  Scenario: Any number of lights add up
    Hint: The emitters are the world's lights and its glowing shapes.
    Then "Each light adds its own" holds for 60 inputs:
      """
      Given w ← world(objects=any list of 0 to 1: any blocker, lights=any list of 0 to 6: any delta_light)
      And p ← path(w, any ray, throughput=any lit_color)
      When sample_all_lights(p, path_vertex(any point, any smooth_bsdf))
      Then p.radiance agrees with the reference
      """
    And "A glowing shape is a light too" holds for 30 inputs:
      """
      Given lamp ← sphere(transform=any translation, material=material(emission=any lit_color))
      And w ← world(objects=[lamp], lights=[any light])
      And here ← path_vertex(any far_point, isotropic_phase(any lit_color))
      And p ← path(w, any ray)
      When sample_all_lights(p, here)
      Then p.radiance agrees with the reference
      """
