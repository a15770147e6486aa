@chapter-22
Feature: The Fresnel equations

  @for:dielectricFresnel
  Scenario Outline: Glass reflects the two polarisations differently
    Hint: Square each ratio. The parallel one pairs each index with the other side's cosine.
    Then dielectric_fresnel(<cos>, <n1>, <n2>) = [<parallel>, <perpendicular>]

    Examples:
      | cos | n1 | n2 | parallel | perpendicular |
      | 1 | 1 | 1.5 | 0.04 | 0.04 |
      | 0.3 | 1 | 1.5 | 0.06935 | 0.34617 |
      | 0.6 | 1.33 | 2.4 | 0.00887 | 0.21054 |
      | 0.9 | 1.5 | 1.2 | 0.00578 | 0.02129 |

  @for:dielectricFresnel
  Scenario: At Brewster's angle, one polarisation is not reflected at all
    Hint: The tangent of this angle is n2 / n1.
    Then dielectric_fresnel(0.6, 1.5, 2) = [0, 0.0784]

  @for:dielectricFresnel
  Scenario: Under total internal reflection, both reflectances are 1
    Hint: Snell's law gives a sine above 1 here.
    Then dielectric_fresnel(0.6, 1.5, 1) = [1, 1]

  @for:conductorFresnel
  Scenario Outline: A metal reflects much at every angle
    Hint: The second ratio is not the parallel reflectance itself. Multiply it by the perpendicular one.
    Then conductor_fresnel(<cos>, <n>, <k>) = [<parallel>, <perpendicular>]

    Examples:
      | cos | n | k | parallel | perpendicular |
      | 1 | 0.18 | 3.42 | 0.94499 | 0.94499 |
      | 0.6 | 0.42 | 2.35 | 0.68868 | 0.86618 |
      | 0.2 | 2.9 | 3.3 | 0.19593 | 0.89023 |

  @for:conductorFresnel
  Scenario: With no extinction, a metal is glass
    Then conductor_fresnel(0.3, 1.5, 0) = [0.06935, 0.34617]

  @for:indexFor
  Scenario: A reflectance gives away the index
    Hint: At normal incidence, the reflectance is ((n - 1) / (n + 1))². Take the root first.
    Then index_for(0.04) = 1.5
    And index_for(0.25) = 3

  @for:extinctionFor
  Scenario: A metal's reflectance gives an extinction coefficient
    Hint: With n = 1, the reflectance at normal incidence is k² / (4 + k²).
    Then extinction_for(0.9) = 6
    And extinction_for(0.2) = 1

  @property @for:dielectricFresnel @for:conductorFresnel @for:indexFor @for:extinctionFor
  Scenario: The Fresnel equations hold for any angle and any material
    Hint: Light may go into the denser medium or out of it, and a metal's index may be below 1.
    Then "Any two dielectrics" holds for 120 inputs:
      """
      Then dielectric_fresnel(any of [any cosine, any cosine, 1], any refractive_index, any refractive_index) agrees with the reference
      """
    And "Light that goes back the way it came is reflected just as much" holds for 40 inputs:
      """
      Given n ← any number from 1.05 to 2.5
      And cos_in ← any cosine
      When cos_out ← refracted_cosine(1 / n, cos_in)
      Then dielectric_fresnel(cos_out, n, 1) = dielectric_fresnel(cos_in, 1, n)
      """
    And "Any metal" holds for 100 inputs:
      """
      Then conductor_fresnel(any of [any cosine, any cosine, 1], any number from 0.1 to 4, any number from 0 to 8) agrees with the reference
      """
    And "The index and the extinction coefficient give the reflectance back" holds for 60 inputs:
      """
      Given r ← any of [any number from 0.01 to 0.99, any number from 0.99 to 0.9999, any number from 0.0001 to 0.01]
      Then [index_for(r), extinction_for(r)] agrees with the reference
      And dielectric_fresnel(1, 1, index_for(r)) = [r, r]
      And conductor_fresnel(1, 1, extinction_for(r)) = [r, r]
      """
