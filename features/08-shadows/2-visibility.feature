@chapter-08
Feature: What is left in a shadow

  Background:
    Given w ← world()
    And w.light ← point_light(point(2, 10, 1), color(1, 1, 1))

  @for:lighting
  Scenario: In shadow only the ambient light is left
    Hint: Multiply the diffuse and the specular light by visibility, and leave the ambient alone.
    Given m ← material() with:
      | color   | (0.5, 1, 0.25) |
      | ambient | 0.2            |
    And up ← vector(0, 1, 0)
    Then lighting(m, w.light, point(2, 0, 1), up, up, 0) = color(0.1, 0.2, 0.05)
    And lighting(m, w.light, point(2, 0, 1), up, up, 1) = color(1.45, 2, 1.175)

  @property @for:lighting
  Scenario: Visibility dims all but the ambient term
    Hint: Multiply by the visibility, as a number: the soft shadows of chapter 18 have values
    between 0 and 1. The ambient term still takes the light's colour.
    Then "The colour goes evenly from shadow to full light" holds for 120 inputs:
      """
      Given m ← any material
      And light ← any light
      And p ← any near_point
      And normalv ← any unit_vector
      And eyev ← normalize(reflect(normalize(p - light.position), normalv) + any unit_vector * any of [0.05, 0.5])
      And v ← any fraction
      When dark ← lighting(m, light, p, eyev, normalv, 0)
      And lit ← lighting(m, light, p, eyev, normalv, 1)
      Then [dark, lit, lighting(m, light, p, eyev, normalv)] agrees with the reference
      And lighting(m, light, p, eyev, normalv, v) = dark + (lit - dark) * v
      """
