@chapter-06 @for:lighting
Feature: The Phong reflection model

  Background:
    Given m ← material() with:
      | color     | (0.5, 1, 0.25) |
      | ambient   | 0.2            |
      | diffuse   | 0.6            |
      | specular  | 0.3            |
      | shininess | 3              |
    And p ← point(1, 2, 3)
    And up ← vector(0, 1, 0)
    And overhead ← point_light(point(1, 12, 3), color(1, 1, 1))
    And aslant ← point_light(point(7, 10, 3), color(1, 1, 1))

  Scenario: With the light behind the surface there is only ambient light
    Hint: Behind the surface there is no highlight either, wherever the eye is.
    Given below ← point_light(point(7, -6, 3), color(1, 1, 1))
    Then lighting(m, below, p, vector(-0.96, 0.28, 0), up) = color(0.1, 0.2, 0.05)

  Scenario: Diffuse light goes by the cosine of the light's angle
    Hint: The vector to the light must have length 1. And the eye is turned away from the reflection
    here: a negative cosine means no highlight, not a dark one.
    Then lighting(m, aslant, p, vector(0.96, 0.28, 0), up) = color(0.34, 0.68, 0.17)

  Scenario: An eye in the path of the reflection gets the whole highlight
    Hint: reflect() wants the direction from the light to the point, not the other way.
    Then lighting(m, aslant, p, vector(-0.6, 0.8, 0), up) = color(0.64, 0.98, 0.47)

  Scenario: The highlight fades as the cosine to the power of the shininess
    Hint: Raise only the cosine to the power, and multiply by specular afterwards.
    Then lighting(m, overhead, p, vector(0.6, 0.8, 0), up) = color(0.5536, 0.9536, 0.3536)

  Scenario: The three parts add up, even past 1
    Then lighting(m, overhead, p, up, up) = color(0.7, 1.1, 0.5)

  Scenario: A coloured light tints everything, but the surface does not tint the highlight
    Hint: Ambient and diffuse use the surface's colour times the light's. Specular uses the light's.
    Given warm ← point_light(point(1, 12, 3), color(1, 0.5, 0.2))
    Then lighting(m, warm, p, up, up) = color(0.7, 0.55, 0.1)

  Scenario Outline: The highlight runs from nothing to the light's full intensity
    Given m.specular ← <specular>
    Then lighting(m, overhead, p, up, up) = <result>

    Examples:
      | specular | result               |
      | 0        | color(0.4, 0.8, 0.2) |
      | 1        | color(1.4, 1.8, 1.2) |

  Scenario: A new shape is white, with ambient 0.1, diffuse 0.9 and specular 0.9
    Given s ← sphere()
    Then s.material = material()
    And lighting(s.material, s, overhead, p, up, up) = color(1.9, 1.9, 1.9)

  Scenario: Painting one shape does not paint the others
    Hint: Each shape needs a default material of its own, not one object shared by them all.
    Given first ← sphere()
    And second ← sphere()
    When first.material.color ← color(1, 0, 0)
    Then second.material is not the same object as first.material
    And lighting(first.material, first, overhead, p, up, up) = color(1.9, 0.9, 0.9)
    And lighting(second.material, second, overhead, p, up, up) = color(1.9, 1.9, 1.9)

  @property @for:lighting
  Scenario: Any material is lit by any light
    Hint: The light may be near or far, of any colour and on either side. The shininess may be any
    number from 1 up.
    Then "Any light, eye and normal" holds for 160 inputs:
      """
      Given m ← any material
      And light ← point_light(point(0, 0, 0) + any direction * any of [1, 1, 1, 10000, 0.001], any color * any positive)
      And p ← any of [point(0, 0, 0), any point]
      And normalv ← any unit_vector
      And eyev ← normalize(normalv * 1.01 + any unit_vector)
      Then lighting(m, light, p, eyev, normalv) agrees with the reference
      When m.color ← any color
      And m.diffuse ← any fraction
      And light.position ← any far_point
      Then lighting(m, light, p, eyev, normalv) agrees with the reference
      """
    And "An eye near the reflection sees the highlight" holds for 160 inputs:
      """
      Given m ← any material
      And light ← any light
      And p ← any near_point
      And normalv ← any unit_vector
      And mirrored ← reflect(normalize(p - light.position), normalv)
      And eyev ← normalize(mirrored + any unit_vector * any of [0.05, 0.2, 0.5])
      And assuming dot(eyev, normalv) > 0
      Then lighting(m, light, p, eyev, normalv) agrees with the reference
      """
    And "A new material has the usual values" holds for 2 inputs:
      """
      Then [material(), sphere().material] agrees with the reference
      """
