@chapter-23
Feature: Fog

  Background: A ray comes down to the origin, on an emissive floor.
    Given floor ← plane() with:
      | material.color    | (0.8, 0.4, 0.2)      |
      | material.diffuse  | 1                    |
      | material.specular | 0                    |
      | material.emission | color(0.1, 0.2, 0.3) |
    And w ← world()
    And floor is added to w
    And r ← ray(point(3, 4, 0), vector(-0.6, -0.8, 0))
    And black ← color(0, 0, 0)
    And white ← color(1, 1, 1)

  @for:Fog.transmittance
  Scenario: Fog dims light only for as long as the ray is in it
    Hint: Ask this.stretchOf for the length.
    Then fog_transmittance(fog(0.2, white), r, 5) = 0.36788
    And fog_transmittance(fog(0.2, white, 2), r, 5) = 0.67032

  @for:Fog.sampleScattering
  Scenario: Half of all rays scatter before the fog has halved their light
    Hint: Solve 1 - exp(-density · free path) = u, and count from where the fog starts. -ln u has the same pdf, but other noise.
    Then sample_scattering(fog(0.2, white), r, 5, 0.5) = 3.46574
    And sample_scattering(fog(0.2, white, 2), r, 5, 0.2) = 4.11572
    And sample_scattering(fog(0.2, white), r, 5, 0.7) is nothing
    And sample_scattering(fog(0.2, white, 2), r, 1, 0) is nothing

  @for:nextVertex
  Scenario: A scattering event hides what is behind it
    Hint: nextVertex grows here.
    Given w.fog ← fog(0.2, white)
    And p ← path(w, r)
    Then next_vertex(p).point = point(0.92056, 1.22741, 0)
    And p.radiance = black
    And next_vertex(path(w, r, 0)) is nothing

  @for:nextVertex
  Scenario: A ray that gets through the fog is not dimmed by it
    Hint: The fog has already dimmed the mean, by the rays that scattered.
    Given w.fog ← fog(0.2, white)
    And p ← path(w, r)
    And set_random(p, "fog", 0.7)
    Then next_vertex(p).point = point(0, 0, 0)
    And p.radiance = color(0.1, 0.2, 0.3)

  @for:estimateDirect
  Scenario: Fog dims an emitter
    Hint: Ask path.transmittance for the ray from the vertex, over the incident light's distance.
    Given emitter ← sphere() with:
      | transform         | translation(0, 0, 5) * scaling(3, 3, 3) |
      | material.emission | color(4, 2, 1)                          |
    And w ← world()
    And emitter is added to w
    And w.fog ← fog(0.2, black)
    And here ← path_vertex(point(0, 0, 0), matte(color(0.8, 0.4, 0.2), vector(0, 0, 1)))
    And p ← path(w, ray(point(0, 0, 0), vector(0, 0, 1)))
    When estimate_direct(p, here, 0, 1)
    Then p.radiance = color(0.62622, 0.15656, 0.03914)
