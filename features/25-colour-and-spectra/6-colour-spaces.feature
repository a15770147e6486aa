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

  @property @for:perceived @for:labOf @for:luvOf @for:yiqOf @for:xyzByBands @for:xyzByMeyer
  Scenario: Any colour can be measured in other ways
    Hint: A colour may be nearly black, or brighter than the white. Each of x, y and z may be on
    either side of the knee.
    Then "Any ratio to white is perceived" holds for 60 inputs:
      """
      Then perceived(any of [any fraction, any number from 0 to 0.02, any number from 1 to 5]) agrees with the reference within 0.00001
      """
    And "Lab and Luv, against any white" holds for 80 inputs:
      """
      Given xyz ← any xyz
      And white ← any white_point
      Then [lab_of(xyz, white), luv_of(xyz, white)] agrees with the reference within 0.001
      """
    And "YIQ" holds for 30 inputs:
      """
      Given c ← any linear_color
      Then yiq_of(c) agrees with the reference within 0.0001
      """
    And "Hall's bands and Meyer's wavelengths, for any spectrum" holds for 40 inputs:
      """
      Given s ← any spectrum
      And edges ← any of [[380, 730], [380, any number from 400 to 540, any number from 550 to 700, 730]]
      Then [xyz_by_bands(s), xyz_by_bands(s, edges), xyz_by_meyer(s)] agrees with the reference within 0.0002
      """
