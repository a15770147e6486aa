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
    And chalk ← matte(color(0.8, 0.4, 0.2), vector(0, 0, -1))
    Then scatter(p, path_vertex(point(1, 2, 3), chalk)) is true
    And p.ray = ray(point(1, 2, 3), sample_of(chalk, uv(0.36, 0.25)).direction)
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

  @property @for:addEmission @for:nextVertex @for:scatter @for:tracePath
  Scenario: A path can be followed through any world
    Hint: Add light only through path.addRadiance, which multiplies it by the throughput.
    Then "Emission and the sky count by the throughput" holds for 40 inputs:
      """
      Given shape ← any path_shape
      And w ← world(objects=[shape], sky=any sky_paint)
      And r ← any ray
      And p ← path(w, r, throughput=any color)
      When add_emission(p, hit(intersect(shape, r)))
      Then p.radiance agrees with the reference
      """
    And "The next vertex is the first hit, if the path may go on" holds for 50 inputs:
      """
      Given w ← world(objects=any list of 1 to 3: any path_shape, sky=any sky_paint)
      And p ← path(w, any ray, any integer from 1 to 5, bounces=any integer from 0 to 2, throughput=any color)
      When v ← next_vertex(p)
      Then [v, p.radiance, p.throughput] agrees with the reference
      And assuming v is set
      And v.point agrees with the reference
      """
    And "A medium dims the path before it sees anything" holds for 16 inputs:
      """
      Given w ← world(objects=[sphere(transform=scaling(20, 20, 20), material=any path_surface), any path_shape])
      And p ← path(w, any ray, medium=any tinted_medium)
      When next_vertex(p)
      Then [p.radiance, p.throughput] agrees with the reference
      """
    And "A path goes on by its BSDF's sample" holds for 24 inputs:
      """
      Given bsdf ← any even_bsdf
      And s ← any random_square
      And at ← any point
      And p ← path(world(), any ray, throughput=any lit_color)
      And set_random(p, "direction", s.u, s.v)
      Then scatter(p, path_vertex(at, bsdf)) is true
      And p.ray = ray(at, sample_of(bsdf, s).direction)
      And p.pdf = sample_of(bsdf, s).pdf
      And [p.throughput, p.bounces] agrees with the reference
      And scatter(p, path_vertex(at, absorber())) is false
      """
    And "Among glowing mirrors, each bounce adds its part" holds for 30 inputs:
      """
      Given w ← world(objects=any list of 1 to 3: any mirror_shape, sky=any sky_paint)
      And p ← path(w, any ray, any integer from 0 to 2)
      When trace_path(p)
      Then p.radiance agrees with the reference
      """
