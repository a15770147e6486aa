@chapter-23
Feature: Tracing a path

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
    Then sample_scattering(fog(0.2, white), r, 5, 0.5) = 3.46574
    And sample_scattering(fog(0.2, white, 2), r, 5, 0.2) = 4.11572
    And sample_scattering(fog(0.2, white), r, 5, 0.7) is nothing
    And sample_scattering(fog(0.2, white, 2), r, 1, 0) is nothing

  @for:nextVertex
  Scenario: The next vertex is on the first surface, whose emission is added
    Given p ← path(w, r)
    Then next_vertex(p).point = point(0, 0, 0)
    And p.radiance = color(0.1, 0.2, 0.3)

  @for:nextVertex
  Scenario: A path that may not bounce still sees what it hits
    Hint: Add the emission first, and then ask whether the path isAtMaxDepth.
    Given p ← path(w, r, 0)
    Then next_vertex(p) is nothing
    And p.radiance = color(0.1, 0.2, 0.3)

  @for:nextVertex
  Scenario: A path that meets nothing ends in the sky
    Given w.sky ← white
    And p ← path(w, ray(point(0, 1, 0), vector(0, 1, 0)))
    Then next_vertex(p) is nothing
    And p.radiance = white

  @for:nextVertex
  Scenario: A scattering event hides what is behind it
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

  @for:nextVertex
  Scenario: Glass dims all that lies beyond it
    Hint: Attenuate the path before you add the emission.
    Given p ← path(w, r)
    And p.medium ← material() with:
      | absorption | color(0.2, 0, 0.4) |
    When next_vertex(p)
    Then p.radiance = color(0.03679, 0.2, 0.0406)

  @for:russianRoulette
  Scenario: A weak path is likely to end, and counts for more if it does not
    Hint: Without the division, every picture comes out too dark.
    Given p ← path(w, r) with:
      | bounces    | 9                      |
      | throughput | color(0.1, 0.02, 0.06) |
    And set_random(p, "survival", 0.4)
    Then russian_roulette(p) is false
    Given set_random(p, "survival", 0.39)
    Then russian_roulette(p) is true
    And p.throughput = color(0.25, 0.05, 0.15)

  @for:russianRoulette
  Scenario: A young path goes on, unless it is black
    Given p ← path(w, r)
    And p.throughput ← color(0.4, 0.1, 0.25)
    Then russian_roulette(p) is true
    And p.throughput = color(0.4, 0.1, 0.25)
    Given p.throughput ← black
    Then russian_roulette(p) is false

  @for:scatter
  Scenario: A path samples the lights, and only then advances
    Hint: After path.advance, the throughput would have the surface's colour in it twice.
    Given point_light(point(0, 9, 0), white) is added to w
    And p ← path(w, r)
    And set_random(p, "direction", 0.36, 0.25)
    Then scatter(p, path_vertex(point(1, 2, 3), matte(color(0.8, 0.4, 0.2), vector(0, 0, -1)))) is true
    And p.radiance = color(0.31245, 0.15623, 0.07811)
    And p.ray = ray(point(1, 2, 3), vector(0, 0.6, -0.8))
    And p.throughput = color(0.8, 0.4, 0.2)

  @for:scatter
  Scenario: A path ends on a black surface, and on one that gives no sample
    Given up ← vector(0, 0, 1)
    And p ← path(w, r)
    And set_random(p, "direction", 0.99, 0.5)
    And m ← material() with:
      | metal     | true |
      | roughness | 0.3  |
    Then scatter(p, path_vertex(point(0, 0, 0), rough_metal(patch(m, up, vector(0.6, 0, 0.8), 1, 1)))) is false
    And scatter(p, path_vertex(point(0, 0, 0), matte(black, up))) is false

  @for:tracePath
  Scenario: The floor shows its own emission, and the sky in its own colour
    Given w.sky ← white
    And p ← path(w, r)
    When trace_path(p)
    Then p.radiance = color(0.9, 0.6, 0.5)

  @for:tracePath
  Scenario: Between two floors, each bounce adds less, until Russian roulette ends the path
    Hint: This path adds the emission seven times, and ends at its seventh bounce.
    Given ceiling ← plane() with:
      | transform | translation(0, 9, 0) |
      | material  | floor.material       |
    And ceiling is added to w
    And p ← path(w, r)
    And set_random(p, "survival", 0.9)
    When trace_path(p)
    Then p.radiance = color(0.39514, 0.33279, 0.375)

  @for:tracePath
  Scenario: In a furnace, the radiance is the emission over what the walls absorb
    Hint: e + ea + ea² + … = e / (1 - a). This is an average of random paths, so it need only be near.
    Given room ← sphere() with:
      | material.color    | (0.75, 0.5, 0.2)     |
      | material.diffuse  | 1                    |
      | material.specular | 0                    |
      | material.emission | color(0.2, 0.2, 0.2) |
    And furnace ← world()
    And room is added to furnace
    When picture ← render_by(camera(1, 1, 1), furnace, "path", 300)
    Then is_near(pixel_at(picture, 0, 0), color(0.8, 0.4, 0.25), 0.05) is true

  @for:tracePath
  Scenario: It is the same when the walls are sampled as a light
    Hint: A sphere is not sampled from inside, but a cube is. So this also needs eval and both MIS weights.
    Given room ← cube() with:
      | material.color    | (0.75, 0.5, 0.2)     |
      | material.diffuse  | 1                    |
      | material.specular | 0                    |
      | material.emission | color(0.2, 0.2, 0.2) |
    And furnace ← world()
    And room is added to furnace
    When picture ← render_by(camera(1, 1, 1), furnace, "path", 300)
    Then is_near(pixel_at(picture, 0, 0), color(0.8, 0.4, 0.25), 0.05) is true

  @for:isUnoccluded
  Scenario: Ambient occlusion looks only so far
    Hint: This direction has a cosine of 0.8 with the normal, so the ceiling is 5 away.
    Given ceiling ← plane() with:
      | transform | translation(0, 4, 0) |
    And ceiling is added to w
    And comps ← prepare_computations(intersection(5, floor), r)
    Then is_unoccluded(w, comps, uv(0.36, 0.1), 4.9) is true
    And is_unoccluded(w, comps, uv(0.36, 0.1), 5.1) is false
