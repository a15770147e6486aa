@chapter-22
Feature: Grazing angles

  Background:
    Given m ← material() with:
      | color     | (0.9, 0.5, 0.2) |
      | diffuse   | 0.7             |
      | specular  | 0.6             |
      | roughness | 0.3             |
    And up ← vector(0, 1, 0)
    And p ← patch(m, up, vector(0.6, 0.8, 0), 1, 1.5)
    And across ← vector(-2, 2, 1) / 3
    And low ← vector(12, 3, 4) / 13
    And behind ← vector(-12, -1, 12) / 17
    And black ← color(0, 0, 0)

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

  @for:BlinnModel.lit
  Scenario: Blinn's highlight counts microfacets
    Hint: Divide by the cosine between the normal and the eye, and not the light.
    Then lit(illumination("blinn"), p, across) = color(0.9865, 0.79983, 0.65983)

  @for:BlinnModel.lit
  Scenario: Microfacets that are in shadow add nothing to it
    Hint: Multiply by patch.maskingShadowing(lightv).
    Then lit(illumination("blinn"), p, low) = color(0.15661, 0.092, 0.04354)
    And lit(illumination("blinn"), p, behind) = black

  @for:BlinnModel.lit
  Scenario: A metal's highlight has the metal's colour
    Hint: patch.tint(lightv) is a colour.
    Given m.metal ← true
    Then lit(illumination("blinn"), p, across) = color(0.90472, 0.50582, 0.21311)

  @for:BlinnModel.lit
  Scenario: A light that shines in your eyes still lights the floor, in Blinn's model
    Hint: The normal decides what is in front. The eye has no say.
    Then lit(illumination("blinn"), p, vector(-12, 3, 4) / 13) = color(0.48016, 0.41554, 0.36708)

  @property @for:torranceSparrow @for:sancer @for:BlinnModel.lit
  Scenario: Microfacets hide one another at any angle
    Hint: Ask the patch for D, G and F, since a material may choose its own. A grazing highlight may
    be far above 1.
    Then "Torrance and Sparrow's G stays the same if eye and light change places" holds for 80 inputs:
      """
      Given normalv ← any unit_vector
      And eyev ← normalize(normalv * 1.01 + any unit_vector)
      And lightv ← any of [normalize(normalv * 1.01 + any unit_vector), normalize(eyev - normalv * dot(eyev, normalv) * 0.9)]
      When g ← torrance_sparrow(normalv, eyev, lightv)
      Then g agrees with the reference
      And torrance_sparrow(normalv, lightv, eyev) = g
      """
    And "So does Sancer's" holds for 80 inputs:
      """
      Given a ← any cosine
      And b ← any cosine
      And half_angle ← any half_angle
      When g ← sancer(a, b, half_angle)
      Then g agrees with the reference within 0.00005
      And sancer(b, a, half_angle) = g
      """
    And "Blinn's model" holds for 120 inputs:
      """
      Given normalv ← any unit_vector
      And eyev ← normalize(normalv * any number from 0.05 to 1.5 + cross(normalv, any unit_vector))
      And p ← patch(any rough_material, normalv, eyev, any refractive_index, any refractive_index, color=any color)
      And lightv ← any of [any unit_vector, normalize(normalv * 1.01 + any unit_vector), normalize(any of [reflect(-eyev, normalv), reflect(-eyev, normalv), -eyev] + any unit_vector * 0.2)]
      And assuming abs(dot(lightv, normalv)) > 0.001
      Then lit(illumination("blinn"), p, lightv) agrees with the reference within 0.00005
      """
