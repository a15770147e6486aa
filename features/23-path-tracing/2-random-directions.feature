@chapter-23
Feature: Random directions

  @for:sampleUniformCone
  Scenario: Equal steps of height cut a sphere into equal areas
    Hint: z, and not the angle, is spread evenly from cosThetaMax to 1. atHeight does the rest.
    The step tries thousands of points of the square, and counts where their directions fall.
    Then sample_uniform_cone(square, 0.6) is distributed as uniform_cone(0.6)
    And sample_uniform_cone(square, -1) is distributed as uniform_cone(-1)

  @for:uniformConePdf
  Scenario: The narrower the cone, the likelier each of its directions
    Hint: It is 1 over the cone's solid angle, and the whole sphere has 4π.
    Then uniform_cone_pdf(-1) = 1 / (4 * π)
    And uniform_cone_pdf(0.9) = 5 / π

  @property @for:sampleUniformCone @for:uniformConePdf
  Scenario: Cones of any width are sampled evenly
    Hint: cosThetaMax may be negative, for a cone that is wider than a hemisphere, or very near 1,
    for a sun.
    Then "Every part of a cone gets its share" holds for 2 inputs:
      """
      Given wide ← any number from -0.9 to -0.1
      And narrow ← 1 - any positive * 0.000001
      Then sample_uniform_cone(square, wide) is distributed as uniform_cone(wide)
      And sample_uniform_cone(square, narrow) is distributed as uniform_cone(narrow)
      """
    And "A sample is a unit vector in the cone, and depends only on the square" holds for 100 inputs:
      """
      Given c ← any of [any number from -1 to 0.99, 0, 0.999999]
      And s ← any random_square
      When direction ← sample_uniform_cone(s, c)
      Then direction is a vector
      And magnitude(direction) = 1
      And direction.z > c - 0.000001
      And sample_uniform_cone(s, c) = direction
      And uniform_cone_pdf(c) agrees with the reference
      """
