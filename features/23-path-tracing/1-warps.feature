@chapter-23
Feature: Warping the unit square

  @for:sampleUniformCone
  Scenario: Equal steps of height cut a sphere into equal areas
    Hint: z falls evenly from 1 to cosThetaMax, and atHeight does the rest.
    Then sample_uniform_cone(uv(0, 0.3), 0.6) = vector(0, 0, 1)
    And sample_uniform_cone(uv(0.5, 0.25), 0.6) = vector(0, 0.6, 0.8)
    And sample_uniform_cone(uv(0.8, 0.6), -1) = vector(-0.64721, -0.47023, -0.6)

  @for:uniformConePdf
  Scenario: The narrower the cone, the likelier each of its directions
    Hint: It is 1 over the cone's solid angle, and the whole sphere has 4π.
    Then uniform_cone_pdf(-1) = 1 / (4 * π)
    And uniform_cone_pdf(0.9) = 5 / π

  @for:sampleCosineHemisphere
  Scenario: Cosine-weighted directions favour the normal
    Hint: The fraction u of these directions is above z = √(1 - u).
    Then sample_cosine_hemisphere(uv(0.36, 0.1)) = vector(0.48541, 0.35267, 0.8)

  @for:samplePhongLobe
  Scenario: A higher power keeps closer to the axis
    Hint: The root is by power + 1.
    Then sample_phong_lobe(uv(0.3, 0.1), 5) = vector(0.27086, 0.19679, 0.94229)

  @for:sampleGgxNormal
  Scenario: With a small α², most microfacet normals are near the axis
    Hint: The formula gives the square of z.
    Then sample_ggx_normal(uv(0.3, 0.1), 0.2) = vector(0.22731, 0.16515, 0.95971)

  @for:sampleUniformTriangle
  Scenario: Half of the way across a triangle holds a quarter of its area
    Hint: Take the root of u, as for a disc.
    Then sample_uniform_triangle(uv(0.25, 0.2)) = uv(0.4, 0.1)
