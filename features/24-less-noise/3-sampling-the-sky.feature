@chapter-24
Feature: Sampling the sky

  Background: The table has four cells: the lower left and right, and then the upper. Each has the solid angle π.
    Given w ← world()
    And w.sky ← color(2, 4, 8)
    And sky ← sky_emitter(w.sky, [1, 0, 5, 2])
    And r ← ray(point(0, 0, 0), vector(0.6, 0.8, 0))
    And chalk ← matte(color(0.8, 0.4, 0.1), vector(0, 1, 0))
    And here ← path_vertex(point(0, 0, 0), chalk)

  @for:SkyEmitter.pdf
  Scenario: A direction is as likely as its cell, spread over the cell's solid angle
    Hint: A cell's area is its size squared, and the whole square stands for 4π.
    Then sky_pdf(sky, vector(0.6, 0.8, 0)) = 5 / (8 * π)
    And sky_pdf(sky, vector(-0.6, 0.8, 0)) = 2 / (8 * π)
    And sky_pdf(sky, vector(0.6, -0.8, 0)) = 1 / (8 * π)
    And sky_pdf(sky, vector(-0.6, -0.8, 0)) = 0

  @for:SkyEmitter.sample
  Scenario: One number picks a cell, and is then used again inside it
    Hint: 0.8 is a fifth of the way into the last cell's interval. So the point of the square is (0.6, 0.8).
    When sample ← sample_light(sky, point(0, 0, 0), uv(0.8, 0.6))
    Then sample.direction = vector(-0.47023, 0.6, 0.64721)
    And sample.pdf = 2 / (8 * π)

  @for:SkyEmitter.sample
  Scenario: The brightest cell takes most of the samples
    Hint: This point of the square is (0.3, 0.6).
    When sample ← sample_light(sky, point(0, 0, 0), uv(0.5, 0.2))
    Then sample.direction = vector(0.93184, 0.2, 0.30277)
    And sample.pdf = 5 / (8 * π)

  @for:sampleSky
  Scenario: The sky is sampled like any other light, but always
    Hint: Its probability is 1. The sample has a cosine of 0.5, so the BSDF's pdf is 4 / 8π against the sky's 5 / 8π.
    Given p ← path(w, r)
    When sample_sky(p, here, sky)
    Then p.radiance = color(0.78049, 0.78049, 0.39024)

  @for:addSampledSky
  Scenario: A BSDF sample that finds the sky gets its MIS weight
    Hint: The path's own pdf comes first. The weight is 100 / 125.
    Given p ← path(w, r)
    And p.pdf ← 10 / (8 * π)
    When add_sampled_sky(p, sky)
    Then p.radiance = color(1.6, 3.2, 6.4)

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
    And p ← path_under(sky, w, r)
    When scatter(p, here)
    Then p.radiance = color(1.58049, 1.18049, 0.49024)
