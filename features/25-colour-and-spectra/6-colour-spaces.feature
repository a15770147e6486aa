@chapter-25
Feature: Other ways to measure colour

  Background:
    Given ramp ← curve([380, 730], [0.1, 0.9])

  @for:perceived
  Scenario: An eighth of the light looks half as bright
    Hint: Near black, a straight line takes the place of the root.
    Then perceived(0.125) = 0.5
    And perceived(0.02) = 0.27144
    And perceived(0.004) = 0.16908

  @for:labOf
  Scenario: Lab measures a colour against white
    Hint: Divide each of x, y and z by the white's before you call perceived.
    Given white ← [0.95, 0.9, 1.09]
    Then lab_of(white, white) = [100, 0, 0]
    And lab_of([0.3, 0.2, 0.6], white) = [54.262, 37.63515, -42.76842]

  @for:luvOf
  Scenario: Luv has the same lightness
    Hint: Black has no chromaticity, so it needs a case of its own.
    Given white ← [0.95, 0.9, 1.09]
    Then luv_of([0.3, 0.2, 0.6], white) = [54.262, 14.70571, -73.48174]
    And luv_of([0.3, 0.2, 0], white) = [54.262, 105.23910, 62.31834]
    And luv_of([0, 0, 0], white) = [0, 0, 0]

  @for:yiqOf
  Scenario: A grey has no I or Q
    Then yiq_of(color(0.5, 0.5, 0.5)) = [0.5, 0, 0]
    And yiq_of(color(1, 0.5, 0.2)) = [0.6153, 0.3946, 0.0119]

  @for:xyzByBands
  Scenario: Hall's bands ask the spectrum once each
    Hint: Its value in the middle of a band, times the integral of the matching function over that band.
    Then xyz_by_bands(ramp, [380, 500, 580, 730]) = [0.57691, 0.53357, 0.24643]

  @for:xyzByMeyer
  Scenario: Meyer gets near with four wavelengths
    Hint: Each of the three sums has a term from every sample.
    Then xyz_by_meyer(ramp) = [0.53825, 0.51179, 0.26931]
