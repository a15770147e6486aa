@chapter-25
Feature: Tracing wavelengths

  Background:
    Given d ← daylight()

  @for:Daylight.spectrumAt
  Scenario: A grey is flat, and any other colour is three bands
    Hint: The band is the row of the matrix.
    Then spectrum_at(d, color(0.4, 0.4, 0.4), 450) = 0.4
    And spectrum_at(d, color(0.9, 0.5, 0.2), 650) = 0.87908
    And spectrum_at(d, color(0.9, 0.5, 0.2), 550) = 0.49928
    And spectrum_at(d, color(0.9, 0.5, 0.2), 450) = 0.23019

  @for:Daylight.spectrumAt
  Scenario: That spectrum has the colour that it was made from
    Then round_trip(d, color(0.1, 0.8, 0.3)) = color(0.1, 0.8, 0.3)

  @for:wavelengthsFor
  Scenario: Two wavelengths follow the hero, and wrap round
    Hint: The range is 350 nm long, and starts at 380.
    Then wavelengths_for(0.1) = [415, 415 + 350 / 3, 415 + 700 / 3]
    And wavelengths_for(0.8) = [660, 660 - 700 / 3, 660 - 350 / 3]

  @for:Daylight.estimate
  Scenario: A few wavelengths stand for all of them
    Hint: Take the mean, and multiply by the length of the range.
    Then estimate(d, [450, 600], [0.5, 2]) = (response_at(d, 450) * 0.5 + response_at(d, 600) * 2) * 175

  @for:Daylight.estimate
  Scenario: Yellow paint under a cyan sky is green, by wavelengths too
    Hint: This is an average of random wavelengths, so it need only be near.
    Given wall ← plane() with:
      | transform         | translation(0, 0, -1) * rotation_x(π / 2) |
      | material.color    | (0.9, 0.9, 0)                             |
      | material.diffuse  | 1                                         |
      | material.specular | 0                                         |
    And w ← world()
    And wall is added to w
    And w.sky ← color(0, 1, 1)
    When picture ← render_by(camera(1, 1, 1), w, "spectral", 256)
    Then is_near(pixel_at(picture, 0, 0), color(0.01824, 0.8997, 0.01604), 0.02) is true

  @property @for:Daylight.spectrumAt @for:wavelengthsFor @for:Daylight.estimate
  Scenario: Any colour has a spectrum, which any wavelengths can sample
    Hint: A light's colour may be above 1, and an estimate may be out of gamut. Clamp nothing.
    Then "The hero may be anywhere in the range" holds for 60 inputs:
      """
      Then wavelengths_for(any number from 0 to 0.999) agrees with the reference
      """
    And "Any colour, and any number of wavelengths" holds for 24 inputs:
      """
      Given d ← daylight()
      And c ← any of [any color, any wild_color]
      And wavelengths ← [any number from 380 to 494, any number from 496 to 589, any number from 591 to 729]
      And values ← [any positive, any of [0, any fraction], any positive * 100]
      Then [spectrum_at(d, c, wavelengths[0]), spectrum_at(d, c, wavelengths[1]), spectrum_at(d, c, wavelengths[2]), spectrum_at(d, c, any wavelength)] agrees with the reference
      And [estimate(d, wavelengths, values), estimate(d, [any wavelength], [any positive])] agrees with the reference
      """
