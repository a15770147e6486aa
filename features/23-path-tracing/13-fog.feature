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
    Hint: Solve 1 - exp(-density · free path) = u, and count from where the fog starts.
    Then sample_scattering(fog(0.2, white), r, 5, square.u) is distributed as exponential(0.2, 0, 5)
    And sample_scattering(fog(0.2, white, 2), r, 5, square.u) is distributed as exponential(0.2, 3, 5)
    And sample_scattering(fog(0.2, white, 2), r, 1, 0) is nothing

  @for:nextVertex
  Scenario: A scattering event hides what is behind it
    Hint: nextVertex grows here.
    Given w.fog ← fog(1, white)
    And p ← path(w, r)
    And set_random(p, "fog", 0.3)
    Then next_vertex(p).point = position(r, sample_scattering(w.fog, r, 5, 0.3))
    And p.radiance = black
    And next_vertex(path(w, r, 0)) is nothing

  @for:nextVertex
  Scenario: A ray that gets through the fog is not dimmed by it
    Hint: The fog has already dimmed the mean, by the rays that scattered.
    Given w.fog ← fog(0.02, white)
    And p ← path(w, r)
    Then next_vertex(p).point = point(0, 0, 0)
    And p.radiance = color(0.1, 0.2, 0.3)

  @for:estimateDirect
  Scenario: Fog dims an emitter
    Hint: Ask path.transmittance for the ray from the vertex, over the incident light's distance.
    Given lamp ← fixed_emitter(vector(-sqrt(0.19), 0, 0.9), 2.5 / π, color(4, 2, 1), 2)
    And w.fog ← fog(0.2, black)
    And here ← path_vertex(point(0, 0, 0), matte(color(0.8, 0.4, 0.2), vector(0, 0, 1)))
    And p ← path(w, ray(point(0, 0, 0), vector(0, 0, 1)))
    When estimate_direct(p, here, lamp, 1)
    Then p.radiance = color(1.01983, 0.25496, 0.06374) * exp(-0.4)

  @property @for:Fog.transmittance @for:Fog.sampleScattering @for:nextVertex
  Scenario: Any fog stops rays as often as it dims light
    Hint: Distances count from the ray's origin, but only the stretch in the fog stops it. There is
    no fog inside glass.
    Then "Light is dimmed over the stretch in the fog" holds for 80 inputs:
      """
      Given mist ← fog(any positive * any of [0.2, 1, 0.001], any color, any of [any positive, infinity])
      Then fog_transmittance(mist, any ray, any of [any positive * 3, infinity]) agrees with the reference
      """
    And "Free paths are exponential from where the fog starts" holds for 6 inputs:
      """
      Given mist ← fog(any positive * any of [0.2, 1], any color, any of [any number from 2 to 4, infinity])
      And r ← ray_through(any far_point, any near_point)
      And d ← any of [any number from 4 to 15, infinity]
      And part ← fog_stretch(mist, r, d)
      Then sample_scattering(mist, r, d, square.u) is distributed as exponential(mist.density, part.start, part.start + part.length)
      """
    And "Thick fog stops a ray before any surface or the sky" holds for 30 inputs:
      """
      Given mist ← fog(any number from 5 to 50, any lit_color)
      And w ← world(objects=any list of 0 to 1: sphere(transform=scaling(20, 20, 20), material=any path_surface), sky=any emitted, fog=mist)
      And r ← any ray
      And u ← any random_number
      And p ← path(w, r)
      And set_random(p, "fog", u)
      When v ← next_vertex(p)
      Then v.point = position(r, sample_scattering(mist, r, infinity, u))
      And [p.radiance, p.throughput, eval_of(v.bsdf, r.direction)] agrees with the reference
      And next_vertex(path(w, r, 0)) is nothing
      """
    And "A ray that gets through, or is in glass, is not dimmed by the fog" holds for 30 inputs:
      """
      Given w ← world(objects=[sphere(transform=scaling(20, 20, 20), material=any path_surface)], fog=fog(0.001, any color))
      And p ← path(w, any ray)
      And q ← path(w, any ray, medium=any tinted_medium)
      When next_vertex(p)
      And w.fog ← fog(any number from 5 to 50, any color)
      And v ← next_vertex(q)
      Then [p.radiance, p.throughput, q.radiance, q.throughput, v.point] agrees with the reference
      """
    And "Settings that are left out have their usual values" holds for 2 inputs:
      """
      Then defaults_of("fog") agrees with the reference
      """
