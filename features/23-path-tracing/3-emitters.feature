@chapter-23
Feature: Emitters and next-event estimation

  Background: From the origin, the emitter's cosThetaMax is 0.8.
    Given emitter ← sphere() with:
      | transform         | translation(0, 0, 5) * scaling(3, 3, 3) |
      | material.emission | color(4, 2, 1)                          |
    And w ← world()
    And emitter is added to w
    And origin ← point(0, 0, 0)
    And r ← ray(origin, vector(0, 0, 1))
    And here ← path_vertex(origin, matte(color(0.8, 0.4, 0.2), vector(0, 0, 1)))
    And black ← color(0, 0, 0)

  @for:SphereEmitter.cosThetaMax
  Scenario: A sphere looks smaller from further away
    Hint: The sine of that angle is the radius over the distance to the centre.
    Given ball ← sphere_emitter(point(1, 2, 3), 3)
    Then cos_theta_max(ball, point(4, 2, -1)) = 0.8
    And cos_theta_max(ball, point(1, 2, 4)) is nothing
    And cos_theta_max(ball, point(1, 2, 6)) is nothing

  @for:SphereEmitter.sample
  Scenario: Every direction in the sphere's cone is equally likely
    Given ball ← sphere_emitter(point(1, 2, 3), 3)
    When sample ← sample_light(ball, point(-2, 2, -1), uv(0.5, 0.1))
    Then sample.direction = vector(0.82211, 0.25621, 0.50841)
    And sample.pdf = 2.5 / π
    And sample_light(ball, point(1, 2, 4), uv(0.5, 0.1)) is nothing

  @for:solidAnglePdf
  Scenario: A patch that is far away, or slanted, subtends a small solid angle
    Hint: Multiply by the square of the distance, and divide by the size of the cosine.
    Then solid_angle_pdf(0.2, vector(3, 0, 4), vector(0, 0, 1)) = 6.25
    And solid_angle_pdf(0.2, vector(3, 0, 4), vector(0, 0, -1)) = 6.25

  @for:powerHeuristic
  Scenario: The MIS weights of the two strategies add up to 1
    Hint: Square both pdfs.
    Then power_heuristic(3, 4) = 0.36
    And power_heuristic(4, 3) = 0.64
    And power_heuristic(infinity, 4) = 1

  @for:addEmission
  Scenario: The camera sees all of an emitter's radiance
    Given p ← path(w, r)
    When add_emission(p, intersection(2, emitter))
    Then p.radiance = color(4, 2, 1)

  @for:addEmission
  Scenario: A BSDF sample that hits an emitter gets its MIS weight
    Hint: Light sampling might have found it too. The path's own pdf comes first.
    Given p ← path(w, r)
    And p.pdf ← 0.3
    When add_emission(p, intersection(2, emitter))
    Then p.radiance = color(0.49775, 0.24887, 0.12444)

  @for:addEmission
  Scenario: A plain sky is not sampled as a light, so a BSDF sample gets all of it
    Given p ← path(w, r)
    And p.pdf ← 0.3
    When add_emission(p)
    Then p.radiance = black
    Given w.sky ← color(0.2, 0.3, 0.4)
    When add_emission(p)
    Then p.radiance = color(0.2, 0.3, 0.4)

  @for:estimateDirect
  Scenario: A light sample is weighted against the BSDF's pdf
    Hint: The sample has z = 0.9 and a pdf of 2.5 / π.
    Given p ← path(w, r)
    When estimate_direct(p, here, 0, 1)
    Then p.radiance = color(1.01983, 0.25496, 0.06374)

  @for:estimateDirect
  Scenario: An emitter that is seldom picked counts for more when it is
    Hint: The probability also multiplies the sample's pdf, for the MIS weight.
    Given p ← path(w, r)
    When estimate_direct(p, here, 0, 0.25)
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

  @for:estimateDirect
  Scenario: Fog dims an emitter
    Hint: Ask path.transmittance for the ray from the vertex, over the incident light's distance.
    Given w.fog ← fog(0.2, black)
    And p ← path(w, r)
    When estimate_direct(p, here, 0, 1)
    Then p.radiance = color(0.62622, 0.15656, 0.03914)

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
    And q.radiance = color(1.51739, 0.37935, 0.09484)

  @for:sampleOneLight
  Scenario: A world may have no emitter at all
    Given p ← path(world(), r)
    When sample_one_light(p, here)
    Then p.radiance = black
