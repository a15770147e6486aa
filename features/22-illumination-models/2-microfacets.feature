@chapter-22
Feature: Microfacets

  Background:
    Given m ← material() with:
      | color     | (0.9, 0.5, 0.2) |
      | diffuse   | 0.7             |
      | specular  | 0.6             |
      | roughness | 0.3             |
    And up ← vector(0, 1, 0)
    And p ← patch(m, up, vector(0.6, 0.8, 0), 1, 1.5)
    And across ← vector(-2, 2, 1) / 3
    And black ← color(0, 0, 0)

  @for:blinnDistribution
  Scenario: The "blinn" distribution is ½ at the half angle
    Hint: Nothing is doubled here.
    Then microfacet_distribution("blinn", 1, 0.3) = 1
    And microfacet_distribution("blinn", 0.95533649, 0.3) = 0.5
    And microfacet_distribution("blinn", 0.9, 0.3) = 0.20223
    And microfacet_distribution("blinn", 0.99, 0.1) = 0.24884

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

  @for:WhittedModel.lit
  Scenario: Whitted's highlight goes by the half vector, and stays white
    Given m.metal ← true
    Then lit(illumination("whitted"), p, across) = color(0.82344, 0.63678, 0.49678)
    And lit(illumination("whitted"), p, vector(-1, 0, 0)) = black

  @for:WhittedModel.lit
  Scenario: A light that shines in your eyes still lights the floor, in Whitted's model
    Hint: The normal decides what is in front. The eye has no say.
    Then lit(illumination("whitted"), p, vector(-12, 3, 4) / 13) = color(0.30849, 0.24388, 0.19542)

  @property @for:blinnDistribution @for:phongDistribution @for:gaussianDistribution @for:WhittedModel.lit
  Scenario: Any roughness gives a distribution, and a highlight
    Hint: Ask patch.microfacets for D, since a material may choose its own distribution.
    Then "Each is 1 with no tilt, and ½ at the half angle" holds for 40 inputs:
      """
      Given name ← any of ["blinn", "phong", "gaussian"]
      And half_angle ← any half_angle
      Then microfacet_distribution(name, 1, half_angle) = 1
      And microfacet_distribution(name, cos(half_angle), half_angle) = 0.5
      """
    And "Any tilt and any roughness" holds for 120 inputs:
      """
      Given name ← any of ["blinn", "phong", "gaussian"]
      And half_angle ← any half_angle
      And cosine ← any of [any cosine, cos(half_angle * any number from 0 to 2)]
      Then microfacet_distribution(name, cosine, half_angle) agrees with the reference within 0.00005
      """
    And "Whitted's model" holds for 100 inputs:
      """
      Given normalv ← any unit_vector
      And eyev ← normalize(normalv * any number from 0.05 to 1.5 + cross(normalv, any unit_vector))
      And p ← patch(any rough_material, normalv, eyev, 1, 1.5, color=any color)
      And lightv ← any of [any unit_vector, normalize(normalv * 1.01 + any unit_vector), normalize(any of [reflect(-eyev, normalv), reflect(-eyev, normalv), -eyev] + any unit_vector * 0.2)]
      And assuming abs(dot(lightv, normalv)) > 0.001
      Then lit(illumination("whitted"), p, lightv) agrees with the reference within 0.00005
      """
