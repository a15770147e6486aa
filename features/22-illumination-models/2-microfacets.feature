@chapter-22
Feature: Microfacet distributions and masking-shadowing

  @for:halvingPower
  Scenario: A power that halves a cosine
    Hint: Take logarithms of both sides of cos(angle) ^ power = 0.5.
    Then halving_power(π / 3) = 1
    And halving_power(π / 4) = 2

  @for:phongDistribution
  Scenario: The "phong" distribution is ½ at the half angle
    Hint: Both the tilt and the half angle are doubled, and cos 2θ = 2 cos² θ - 1.
    Then microfacet_distribution("phong", 1, 0.3) = 1
    And microfacet_distribution("phong", 0.95533649, 0.3) = 0.5
    And microfacet_distribution("phong", 0.9, 0.3) = 0.17798
    And microfacet_distribution("phong", 0.99, 0.1) = 0.24706

  @for:phongDistribution
  Scenario: Phong's distribution ends at a tilt of 45 degrees
    Hint: A negative number has no fractional power.
    Then microfacet_distribution("phong", 0.5, 0.3) = 0

  @for:blinnDistribution
  Scenario: The "blinn" distribution is ½ at the half angle
    Hint: Nothing is doubled here.
    Then microfacet_distribution("blinn", 1, 0.3) = 1
    And microfacet_distribution("blinn", 0.95533649, 0.3) = 0.5
    And microfacet_distribution("blinn", 0.9, 0.3) = 0.20223
    And microfacet_distribution("blinn", 0.99, 0.1) = 0.24884

  @for:gaussianDistribution
  Scenario: The "gaussian" distribution is ½ at the half angle
    Hint: This one wants the angle itself, and not its cosine.
    Then microfacet_distribution("gaussian", 1, 0.3) = 1
    And microfacet_distribution("gaussian", 0.95533649, 0.3) = 0.5
    And microfacet_distribution("gaussian", 0.9, 0.3) = 0.20873
    And microfacet_distribution("gaussian", 0.99, 0.1) = 0.24942

  @for:gaussianDistribution
  Scenario: A rounding error does not spoil the Gaussian
    Hint: No angle has a cosine above 1, and Math.acos says so with NaN.
    Then microfacet_distribution("gaussian", 1.0000001, 0.3) = 1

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

  @for:torranceSparrow
  Scenario: Grooves hide nothing from high up
    Hint: No more than all of the microfacets can be seen.
    Then torrance_sparrow(vector(0, 1, 0), vector(0.6, 0.8, 0), vector(-2, 2, 1) / 3) = 1

  @for:torranceSparrow
  Scenario: A low light is shadowed as much as a low eye is masked
    Hint: Whichever of the two is lower decides.
    Given high ← vector(0.6, 0.8, 0)
    And low ← vector(12, 3, 4) / 13
    Then torrance_sparrow(vector(0, 1, 0), high, low) = 0.27366
    And torrance_sparrow(vector(0, 1, 0), low, high) = 0.27366

  @for:sancer
  Scenario: Sancer's masking-shadowing falls smoothly
    Hint: The slope is the root of slopeSquared.
    Then sancer(0.99, 0.99, 0.1) = 1
    And sancer(0.3, 0.15, 0.4) = 0.69105
