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
    And viewer ← point(-2, 2, -1)
    Then sample_light(ball, viewer, square) is distributed as uniform_cone(0.8, vector(0.6, 0, 0.8))
    And sample_light(ball, viewer, uv(0.5, 0.1)).pdf = 2.5 / π
    And sample_light(ball, point(1, 2, 4), uv(0.5, 0.1)) is nothing

  @for:sampleUniformTriangle
  Scenario: Half of the way across a triangle holds a quarter of its area
    Hint: Go √u of the way from the first corner, or fold the square in half.
    Then sample_uniform_triangle(square) is distributed as uniform_triangle()

  @for:solidAnglePdf
  Scenario: A patch that is far away, or slanted, subtends a small solid angle
    Hint: Multiply by the square of the distance, and divide by the size of the cosine.
    Then solid_angle_pdf(0.2, vector(3, 0, 4), vector(0, 0, 1)) = 6.25
    And solid_angle_pdf(0.2, vector(3, 0, 4), vector(0, 0, -1)) = 6.25

  @property @for:SphereEmitter.cosThetaMax @for:SphereEmitter.sample @for:sampleUniformTriangle @for:solidAnglePdf
  Scenario: Lamps of any size are sampled from anywhere
    Hint: The cone's axis is a unit vector, from the viewer to the centre.
    Then "A sphere's cone depends on its radius over its distance" holds for 100 inputs:
      """
      Given k ← any magnitude
      And center ← point(0, 0, 0) + any vector * k
      And ball ← sphere_emitter(center, any positive * k)
      And viewer ← center + any direction * k * any of [1, 1, 300]
      Then cos_theta_max(ball, viewer) agrees with the reference
      And assuming cos_theta_max(ball, viewer) is set
      When sample ← sample_light(ball, viewer, any random_square)
      Then magnitude(sample.direction) = 1
      And dot(sample.direction, normalize(center - viewer)) > cos_theta_max(ball, viewer) - 1e-9
      And [sample.pdf, sample.weight] agrees with the reference within 0.0001
      """
    And "There is no sample from inside" holds for 20 inputs:
      """
      Given center ← any point
      And radius ← any positive
      And viewer ← center + any unit_vector * radius * any random_number
      Then sample_light(sphere_emitter(center, radius), viewer, any random_square) is nothing
      """
    And "Its samples fill that cone evenly" holds for 4 inputs:
      """
      Given center ← any point
      And radius ← any positive
      And axis ← any unit_vector
      And ball ← sphere_emitter(center, radius)
      And viewer ← center - axis * radius * any of [any number from 1.1 to 5, 200]
      Then sample_light(ball, viewer, square) is distributed as uniform_cone(cos_theta_max(ball, viewer), axis)
      """
    And "A sample is in the triangle, and leaves the square as it was" holds for 40 inputs:
      """
      Given s ← any random_square
      When b ← sample_uniform_triangle(s)
      Then min(min(b.u, b.v), 1 - b.u - b.v) > -0.000001
      And sample_uniform_triangle(s) = b
      """
    And "Area becomes solid angle from either side" holds for 80 inputs:
      """
      Given way ← any direction * any magnitude
      And n ← any unit_vector
      And assuming abs(dot(normalize(way), n)) > 0.0001
      Then solid_angle_pdf(any positive, way, n) agrees with the reference
      """
    And "Settings that are left out have their usual values" holds for 2 inputs:
      """
      Then defaults_of("light sample of pdf 4") agrees with the reference
      """
