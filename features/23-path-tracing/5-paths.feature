@chapter-23
Feature: Following a path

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

  @for:addEmission
  Scenario: The camera sees all of an emitter's radiance
    Given emitter ← sphere() with:
      | transform         | translation(0, 0, 5) * scaling(3, 3, 3) |
      | material.emission | color(4, 2, 1)                          |
    And emitter is added to w
    And p ← path(w, ray(point(0, 0, 0), vector(0, 0, 1)))
    When add_emission(p, intersection(2, emitter))
    Then p.radiance = color(4, 2, 1)

  @for:addEmission
  Scenario: A ray that hits nothing gets all of the sky, if there is one
    Given p ← path(w, r)
    And p.pdf ← 0.3
    When add_emission(p)
    Then p.radiance = black
    Given w.sky ← color(0.2, 0.3, 0.4)
    When add_emission(p)
    Then p.radiance = color(0.2, 0.3, 0.4)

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
  Scenario: Glass dims all that lies beyond it
    Hint: Attenuate the path before you add the emission.
    Given p ← path(w, r)
    And p.medium ← material() with:
      | absorption | color(0.2, 0, 0.4) |
    When next_vertex(p)
    Then p.radiance = color(0.03679, 0.2, 0.0406)

  @for:scatter
  Scenario: A path goes on by the BSDF's sample, and takes on its weight
    Hint: Ask for path.square(FOR.direction), and let path.advance do the rest.
    Given p ← path(w, r)
    And set_random(p, "direction", 0.36, 0.25)
    Then scatter(p, path_vertex(point(1, 2, 3), matte(color(0.8, 0.4, 0.2), vector(0, 0, -1)))) is true
    And p.ray = ray(point(1, 2, 3), vector(0, 0.6, -0.8))
    And p.throughput = color(0.8, 0.4, 0.2)

  @for:tracePath
  Scenario: The floor shows its own emission, and the sky in its own colour
    Given w.sky ← white
    And p ← path(w, r)
    When trace_path(p)
    Then p.radiance = color(0.9, 0.6, 0.5)

  @for:tracePath
  Scenario: A path that may bounce twice sees three surfaces
    Hint: It adds the emission times 1 + a + a², where a is the albedo.
    Given ceiling ← plane() with:
      | transform | translation(0, 9, 0) |
      | material  | floor.material       |
    And ceiling is added to w
    And p ← path(w, r, 2)
    When trace_path(p)
    Then p.radiance = color(0.244, 0.312, 0.372)

  @for:tracePath @for:estimatePixel
  Scenario: A path-traced canvas holds linear radiance, and has a film
    Given w ← world()
    And w.sky ← color(0.5, 0.02, 3)
    When picture ← render_by(camera(1, 1, 1), w, "path", 1)
    Then pixel_at(picture, 0, 0) = color(0.5, 0.02, 3)
    And picture.film is set

  @for:tracePath @for:developColor
  Scenario: Its file is in sRGB
    Given w ← world()
    And w.sky ← color(0.5, 0.02, 3)
    When ppm ← canvas_to_ppm(render_by(camera(1, 1, 1), w, "path", 1))
    Then lines 4-4 of ppm are
      """
      188 39 255
      """
