@chapter-23
Feature: Random directions

  @for:sampleUniformCone
  Scenario: Equal steps of height cut a sphere into equal areas
    Hint: z, and not the angle, falls evenly from 1 to cosThetaMax. atHeight does the rest.
    Then sample_uniform_cone(uv(0, 0.3), 0.6) = vector(0, 0, 1)
    And sample_uniform_cone(uv(0.5, 0.25), 0.6) = vector(0, 0.6, 0.8)
    And sample_uniform_cone(uv(0.8, 0.6), -1) = vector(-0.64721, -0.47023, -0.6)

  @for:uniformConePdf
  Scenario: The narrower the cone, the likelier each of its directions
    Hint: It is 1 over the cone's solid angle, and the whole sphere has 4π.
    Then uniform_cone_pdf(-1) = 1 / (4 * π)
    And uniform_cone_pdf(0.9) = 5 / π
