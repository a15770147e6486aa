@chapter-24
Feature: Sampling the sky

  Background: The table has four cells: the lower left and right, and then the upper. Each has the solid angle π.
    Given w ← world()
    And w.sky ← color(2, 4, 8)
    And sky ← sky_emitter(w.sky, [1, 0, 5, 2])
    And r ← ray(point(0, 0, 0), vector(0.6, 0.8, 0))
    And upper_sky ← sky_emitter(w.sky, [0, 0, 1, 1])
    And mist ← path_vertex(point(0, 0, 0), isotropic_phase(color(0.8, 0.4, 0.1)))

  @for:SkyEmitter.pdf
  Scenario: A direction is as likely as its cell, spread over the cell's solid angle
    Hint: A cell's area is its size squared, and the whole square stands for 4π.
    Then sky_pdf(sky, vector(0.6, 0.8, 0)) = 5 / (8 * π)
    And sky_pdf(sky, vector(-0.6, 0.8, 0)) = 2 / (8 * π)
    And sky_pdf(sky, vector(0.6, -0.8, 0)) = 1 / (8 * π)
    And sky_pdf(sky, vector(-0.6, -0.8, 0)) = 0

  @for:SkyEmitter.sample
  Scenario: One number picks a cell, and is then used again inside it
    Hint: Unless that number is rescaled, the samples crowd into a strip of each cell.
    Then sample_light(sky, point(0, 0, 0), square) is distributed as stated_pdf(sky)
    When sample ← sample_light(sky, point(0, 0, 0), uv(0.8, 0.6))
    Then sample.pdf = sky_pdf(sky, sample.direction)

  @for:sampleSky
  Scenario: The sky is sampled like any other light, but always
    Hint: Its probability is 1. This sky's pdf is twice the mist's, so the weight is 1 / 2, and the MIS weight is 4 / 5.
    Given p ← path(w, r)
    When sample_sky(p, mist, upper_sky)
    Then p.radiance = color(0.64, 0.64, 0.32)

  @for:addSampledSky
  Scenario: A BSDF sample that finds the sky gets its MIS weight
    Hint: The path's own pdf comes first. The weight is 100 / 125.
    Given p ← path(w, r)
    And p.pdf ← 10 / (8 * π)
    When add_sampled_sky(p, sky)
    Then p.radiance = color(1.6, 3.2, 6.4)

  @for:addSampledSky @stricter
  Scenario: The sky counts in full if light sampling could not have found it
    Hint: After the camera or a mirror, the path's pdf is Infinity. In a cell of no weight, the sky's is 0.
    Given p ← path(w, r)
    And q ← path(w, ray(point(0, 0, 0), vector(-0.6, -0.8, 0)), pdf=0.1)
    When add_sampled_sky(p, sky)
    And add_sampled_sky(q, sky)
    Then p.radiance = color(2, 4, 8)
    And q.radiance = color(2, 4, 8)

  @for:addEmission
  Scenario: A sky that is sampled must not count twice
    Hint: addEmission grows here. With no hit, and a path.context.emitters.sky, call addSampledSky in place of the rest.
    Given p ← path_under(sky, w, r)
    And p.pdf ← 10 / (8 * π)
    When add_emission(p, intersection(1, sphere()))
    Then p.radiance = color(0, 0, 0)
    When add_emission(p)
    Then p.radiance = color(1.6, 3.2, 6.4)

  @for:scatter
  Scenario: Every vertex samples the sky as well as the lights
    Hint: scatter grows here. Call sampleSky before the path advances, if there is a path.context.emitters.sky.
    Given point_light(point(0, 9, 0), color(1, 1, 1)) is added to w
    And p ← path_under(upper_sky, w, r)
    When scatter(p, mist)
    Then p.radiance = color(0.64, 0.64, 0.32) + color(0.2, 0.1, 0.025)

  @property @for:SkyEmitter.pdf @for:SkyEmitter.sample @for:sampleSky @for:addSampledSky @for:addEmission @for:scatter
  Scenario: Any sky counts once, however it is found
    Hint: Cells differ in size. A lamp that is hit still counts under a sampled sky, and the sky is
    sampled even where the path ends.
    Then "A sample has the pdf of its direction" holds for 80 inputs:
      """
      Given sky ← sky_emitter(color(1, 1, 1), any sky_weights)
      And direction ← normalize(any unit_vector + any slight_offset)
      When sample ← sample_light(sky, any point, any random_square)
      Then sky_pdf(sky, direction) agrees with the reference
      And magnitude(sample.direction) = 1
      And sample.weight * sample.pdf = 1
      """
    And "The samples follow that pdf" holds for 2 inputs:
      """
      Given sky ← sky_emitter(color(1, 1, 1), [any positive, any positive, any positive, any positive, 0, any positive * 4, any positive * 10])
      Then sample_light(sky, point(0, 0, 0), square) is distributed as stated_pdf(sky)
      When sample ← sample_light(sky, point(0, 0, 0), any random_square)
      Then sample.pdf = sky_pdf(sky, sample.direction)
      """
    And "A ray that escapes is weighed against the sky's pdf" holds for 60 inputs:
      """
      Given lamp ← any lamp_shape
      And w ← world(objects=[lamp], sky=any sky_paint)
      And sky ← sky_emitter(w.sky, any sky_weights)
      And r ← ray(any far_point, normalize(any unit_vector + any slight_offset))
      And p ← path_under(sky, w, r, throughput=any lit_color, pdf=any of [any positive * 0.1, any positive, infinity])
      When add_sampled_sky(p, sky)
      Then p.radiance agrees with the reference
      When add_emission(p, hit(intersect(lamp, r)))
      Then p.radiance agrees with the reference
      """
    And "Every vertex samples the sky once, before the path advances" holds for 40 inputs:
      """
      Given w ← world(sky=any sky_paint)
      And sky ← sky_emitter(w.sky, any sky_weights)
      And here ← path_vertex(any point, any of [any smooth_bsdf, any even_bsdf])
      And r ← any ray
      And weight ← any lit_color * 0.2
      And p ← path_under(sky, w, r, throughput=weight, bounces=any integer from 0 to 5)
      And q ← path_under(sky, w, r, throughput=weight)
      And expected ← path_under(sky, w, r, throughput=weight)
      When scatter(p, here)
      And sample_sky(q, here, sky)
      And estimate_direct(expected, here, sky, 1)
      Then q.radiance = expected.radiance
      And p.radiance = expected.radiance
      """
