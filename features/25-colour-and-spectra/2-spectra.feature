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

  @property @for:Curve.at @for:BlackBody.at @for:xyzOf
  Scenario: Any spectrum has values, and a colour
    Hint: A curve may have just one point, and may be asked about any wavelength, in any order.
    Then "A curve, between its points and beyond them" holds for 100 inputs:
      """
      Given c ← any curve
      Then [value_at(c, any wavelength), value_at(c, any number from 250 to 850)] agrees with the reference
      """
    And "A curve goes through its own points" holds for 20 inputs:
      """
      Given wavelengths ← [400, any number from 410 to 690, 700]
      And values ← [any fraction, any fraction, any fraction]
      And i ← any integer from 0 to 2
      Then value_at(curve(wavelengths, values), wavelengths[i]) = values[i]
      """
    And "A black body at any temperature" holds for 60 inputs:
      """
      Given body ← black_body(any kelvins)
      Then value_at(body, 560) = 1
      And value_at(body, any wavelength) agrees with the reference within 0.001
      """
    And "Any spectrum comes down to three numbers" holds for 40 inputs:
      """
      Given s ← any spectrum
      Then xyz_of(s) agrees with the reference within 0.0001
      """
