@chapter-22
Feature: Distributions from real surfaces

  @for:slopeSquared
  Scenario: A wider highlight has a greater mean square slope in Beckmann's distribution
    Then slope_squared(0.3) = 0.10924

  @for:beckmannDistribution
  Scenario: The "beckmann" distribution is ½ at the half angle
    Hint: Divide by the fourth power of the cosine.
    Then microfacet_distribution("beckmann", 1, 0.3) = 1
    And microfacet_distribution("beckmann", 0.95533649, 0.3) = 0.5
    And microfacet_distribution("beckmann", 0.9, 0.3) = 0.17804
    And microfacet_distribution("beckmann", 0.99, 0.1) = 0.24704

  @for:ggxAlphaSquared
  Scenario: A wider highlight has a greater α² in GGX
    Then ggx_alpha_squared(0.3) = 0.17413

  @for:ggxDistribution
  Scenario: The GGX ("trowbridge-reitz") distribution is ½ at the half angle
    Hint: The whole fraction is squared.
    Then microfacet_distribution("trowbridge-reitz", 1, 0.3) = 1
    And microfacet_distribution("trowbridge-reitz", 0.95533649, 0.3) = 0.5
    And microfacet_distribution("trowbridge-reitz", 0.9, 0.3) = 0.27667
    And microfacet_distribution("trowbridge-reitz", 0.99, 0.1) = 0.29957

  @property @for:slopeSquared @for:beckmannDistribution @for:ggxAlphaSquared @for:ggxDistribution
  Scenario: Any roughness gives a Beckmann and a GGX distribution
    Hint: A very smooth surface has a tiny m² and α². Neither needs a lower limit.
    Then "Any half angle has its m² and its α²" holds for 40 inputs:
      """
      Given half_angle ← any half_angle
      Then [slope_squared(half_angle), ggx_alpha_squared(half_angle)] agrees with the reference within 0.00001
      """
    And "Each is 1 with no tilt, and ½ at the half angle" holds for 40 inputs:
      """
      Given name ← any of ["beckmann", "trowbridge-reitz"]
      And half_angle ← any half_angle
      Then microfacet_distribution(name, 1, half_angle) = 1
      And microfacet_distribution(name, cos(half_angle), half_angle) = 0.5
      """
    And "Any tilt and any roughness" holds for 120 inputs:
      """
      Given name ← any of ["beckmann", "trowbridge-reitz"]
      And half_angle ← any half_angle
      And cosine ← any of [any cosine, cos(half_angle * any number from 0 to 2)]
      Then microfacet_distribution(name, cosine, half_angle) agrees with the reference within 0.00005
      """
