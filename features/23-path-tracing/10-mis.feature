@chapter-23
Feature: Multiple importance sampling

  Background: From the origin, the emitter's cosThetaMax is 0.8.
    Given emitter ← sphere() with:
      | transform         | translation(0, 0, 5) * scaling(3, 3, 3) |
      | material.emission | color(4, 2, 1)                          |
    And w ← world()
    And emitter is added to w
    And origin ← point(0, 0, 0)
    And r ← ray(origin, vector(0, 0, 1))
    And here ← path_vertex(origin, matte(color(0.8, 0.4, 0.2), vector(0, 0, 1)))
    And lamp ← fixed_emitter(vector(-sqrt(0.19), 0, 0.9), 2.5 / π, color(4, 2, 1), 2)
    And black ← color(0, 0, 0)

  @for:powerHeuristic
  Scenario: The MIS weights of the two strategies add up to 1
    Hint: Square both pdfs.
    Then power_heuristic(3, 4) = 0.36
    And power_heuristic(4, 3) = 0.64
    And power_heuristic(infinity, 4) = 1

  @for:addEmission
  Scenario: A BSDF sample that hits an emitter gets its MIS weight
    Hint: addEmission grows here. Light sampling might have found it too. The path's own pdf comes first.
    Given p ← path(w, r)
    And p.pdf ← 0.3
    When add_emission(p, intersection(2, emitter))
    Then p.radiance = color(0.49775, 0.24887, 0.12444)

  @for:estimateDirect
  Scenario: A light sample is weighted against the BSDF's pdf
    Hint: estimateDirect grows here. This lamp's sample always has z = 0.9 and a pdf of 2.5 / π.
    Given p ← path(w, r)
    When estimate_direct(p, here, lamp, 1)
    Then p.radiance = color(1.01983, 0.25496, 0.06374)

  @for:estimateDirect
  Scenario: An emitter that is seldom picked counts for more when it is
    Hint: The probability also multiplies the sample's pdf, for the MIS weight.
    Given p ← path(w, r)
    When estimate_direct(p, here, lamp, 0.25)
    Then p.radiance = color(1.49922, 0.3748, 0.0937)

  @for:estimateDirect
  Scenario: An emitter gives nothing if it is occluded, or cannot be sampled
    Given wall ← plane() with:
      | transform | translation(0, 0, 1) * rotation_x(π / 2) |
    And wall is added to w
    And p ← path(w, r)
    When estimate_direct(p, here, 0, 1)
    And estimate_direct(p, path_vertex(point(0, 0, 4), here.bsdf), 0, 1)
    Then p.radiance = black

  @for:sampleOneLight
  Scenario: One emitter of two is picked, and stands for both
    Hint: The world's point lights come first. One lights a matte surface as it did in chapter 6.
    Given point_light(point(4, 0, 3), color(1, 1, 1)) is added to w
    And p ← path(w, r)
    And q ← path(w, r)
    And set_random(p, "whichLight", 0.4)
    And set_random(q, "whichLight", 0.6)
    When sample_one_light(p, here)
    And sample_one_light(q, here)
    Then p.radiance = color(0.96, 0.48, 0.24)
    Given second ← path(w, r)
    When estimate_direct(second, here, 1, 0.5)
    Then q.radiance = second.radiance

  @for:tracePath
  Scenario: In a furnace, the radiance is the emission over what the walls absorb
    Hint: With the albedo a, 1 + a + a² + … = 1 / (1 - a). This is an average of random paths, so it need only be near.
    Given room ← sphere() with:
      | material.color    | (0.75, 0.5, 0.2)     |
      | material.diffuse  | 1                    |
      | material.specular | 0                    |
      | material.emission | color(0.2, 0.2, 0.2) |
    And furnace ← world()
    And room is added to furnace
    When picture ← render_by(camera(1, 1, 1), furnace, "path", 300, 60)
    Then is_near(pixel_at(picture, 0, 0), color(0.8, 0.4, 0.25), 0.05) is true

  @for:tracePath @stricter
  Scenario: It is the same when the walls are sampled as a light
    Hint: A sphere is not sampled from inside, but a cube is. So this also needs eval and both MIS weights.
    Given room ← cube() with:
      | material.color    | (0.75, 0.5, 0.2)     |
      | material.diffuse  | 1                    |
      | material.specular | 0                    |
      | material.emission | color(0.2, 0.2, 0.2) |
    And furnace ← world()
    And room is added to furnace
    When picture ← render_by(camera(1, 1, 1), furnace, "path", 300, 60)
    Then is_near(pixel_at(picture, 0, 0), color(0.8, 0.4, 0.25), 0.05) is true

  @property @for:powerHeuristic @for:addEmission @for:estimateDirect
  Scenario: Both strategies weigh any light alike
    Hint: Each weight has its own strategy's pdf first. An even sky, and a lamp that is never
    sampled, count in full.
    Then "The two weights add up to 1" holds for 80 inputs:
      """
      Given a ← any positive * any magnitude
      And b ← any of [any positive * any magnitude, 0]
      Then power_heuristic(a, b) + power_heuristic(b, a) = 1
      And [power_heuristic(a, b), power_heuristic(infinity, b)] agrees with the reference
      """
    And "A BSDF sample that finds a lamp is weighed against light sampling" holds for 80 inputs:
      """
      Given lamp ← any lamp_shape
      And w ← world(objects=[lamp], lights=any list of 0 to 2: any light, sky=any emitted)
      And r ← any ray
      And p ← path(w, r, throughput=any lit_color, pdf=any of [any positive, any positive * 10, infinity])
      When add_emission(p, hit(intersect(lamp, r)))
      Then p.radiance agrees with the reference
      """
    And "Nothing comes from a lamp that has no sample, or is hidden" holds for 20 inputs:
      """
      Given lamp ← sphere(material=material(emission=any lit_color))
      And w ← world(objects=[lamp, sphere(transform=scaling(2, 2, 2))])
      And at ← point(0, 0, 0) + any unit_vector * any of [any number from 0.1 to 0.9, any number from 3 to 9]
      And p ← path(w, any ray)
      When estimate_direct(p, path_vertex(at, isotropic_phase(any lit_color)), 0, 1)
      Then p.radiance = color(0, 0, 0)
      """
    And "A light sample is weighed against the BSDF" holds for 100 inputs:
      """
      Given lamp ← fixed_emitter(any unit_vector, any positive * any of [1, 0.1, 100], any emitted, any positive)
      And p ← path(world(), any ray, throughput=any lit_color, pdf=any positive)
      When estimate_direct(p, path_vertex(any point, any smooth_bsdf), lamp, any number from 0.05 to 1)
      Then p.radiance agrees with the reference
      """
