@chapter-25
Feature: The colour of a spectrum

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

  @for:xyzOf
  Scenario: A spectrum comes down to three numbers
    Hint: All three are divided by the integral of the y function.
    Then xyz_of(illuminant("e"))[1] = 1
    And xyz_of(ramp) = [0.53662, 0.51225, 0.26916]
