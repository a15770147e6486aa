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
