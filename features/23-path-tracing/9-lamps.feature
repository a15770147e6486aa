@chapter-23
Feature: Lamps with a size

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

  @for:sampleUniformTriangle
  Scenario: Half of the way across a triangle holds a quarter of its area
    Hint: Go √u of the way from the first corner. Folding the square in half is as even, but gives other noise.
    Then sample_uniform_triangle(uv(0.25, 0.2)) = uv(0.4, 0.1)

  @for:solidAnglePdf
  Scenario: A patch that is far away, or slanted, subtends a small solid angle
    Hint: Multiply by the square of the distance, and divide by the size of the cosine.
    Then solid_angle_pdf(0.2, vector(3, 0, 4), vector(0, 0, 1)) = 6.25
    And solid_angle_pdf(0.2, vector(3, 0, 4), vector(0, 0, -1)) = 6.25
