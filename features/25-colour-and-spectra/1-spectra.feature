@chapter-25
Feature: Spectra, and what the eye makes of them

  Background:
    Given ramp ← curve([380, 730], [0.1, 0.9])

  @for:Curve.at
  Scenario: A curve joins its points with straight lines, and is constant beyond them
    Hint: The points need not be evenly spaced.
    Given c ← curve([400, 500, 700], [0.2, 1, 0.6])
    Then value_at(c, 425) = 0.4
    And value_at(c, 500) = 1
    And value_at(c, 650) = 0.7
    And value_at(c, 390) = 0.2
    And value_at(c, 720) = 0.6

  @for:BlackBody.at
  Scenario: A bulb is reddish, and a hot star bluish
    Hint: Divide Planck's law at the wavelength by its value at 560 nm.
    Then value_at(black_body(2856), 560) = 1
    And value_at(black_body(2856), 700) = 1.98204
    And value_at(black_body(12000), 400) = 2.12146

  @for:matching
  Scenario Outline: Each colour matching function is a sum of piecewise Gaussians
    Hint: Each has one width below its mean, and another above.
    Then matching("<axis>", <wavelength>) = <value>

    Examples:
      | axis | wavelength | value |
      | x | 450 | 0.34372 |
      | x | 620 | 0.85401 |
      | y | 500 | 0.32736 |
      | y | 600 | 0.63443 |
      | z | 430 | 1.38624 |
      | z | 480 | 0.81028 |

  @for:xyzOf
  Scenario: A spectrum comes down to three numbers
    Hint: All three are divided by the integral of the y function.
    Then xyz_of(illuminant("e"))[1] = 1
    And xyz_of(ramp) = [0.53662, 0.51225, 0.26916]

  @for:xyzByBands
  Scenario: Hall's bands ask the spectrum once each
    Hint: Its value in the middle of a band, times the integral of the matching function over that band.
    Then xyz_by_bands(ramp, [380, 500, 580, 730]) = [0.57691, 0.53357, 0.24643]

  @for:xyzByMeyer
  Scenario: Meyer gets near with four wavelengths
    Hint: Each of the three sums has a term from every sample.
    Then xyz_by_meyer(ramp) = [0.53825, 0.51179, 0.26931]
