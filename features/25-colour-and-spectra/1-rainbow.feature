@chapter-25
Feature: The colours of the rainbow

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

  @for:atUnitBrightness
  Scenario: A chromaticity lacks only a luminance
    Hint: x, y and z add up to 1. Divide them all by y.
    Then at_unit_brightness([0.3, 0.2]) = [1.5, 1, 2.5]

  @for:rgbToXyz
  Scenario: The matrix of sRGB follows from its three primaries and its white point
    Hint: Each primary is a column. Scale the columns so that they add up to the white.
    Then rgb_to_xyz([0.64, 0.33], [0.3, 0.6], [0.15, 0.06], [0.3127, 0.329]) is the following matrix:
      | 0.41239 | 0.35758 | 0.18048 |
      | 0.21264 | 0.71517 | 0.07219 |
      | 0.01933 | 0.11919 | 0.95053 |

  @property @for:matching @for:atUnitBrightness @for:rgbToXyz
  Scenario: Any wavelength has a colour, and any primaries have a matrix
    Hint: Other colour spaces than sRGB have other primaries and another white.
    Then "The matching functions, in the visible range and beyond" holds for 80 inputs:
      """
      Given wavelength ← any of [any wavelength, any wavelength, any number from 300 to 900]
      Then [matching("x", wavelength), matching("y", wavelength), matching("z", wavelength)] agrees with the reference
      """
    And "Any chromaticity can be given a luminance of 1" holds for 40 inputs:
      """
      Given xy ← [any number from 0 to 0.7, any number from 0.01 to 0.8]
      Then at_unit_brightness(xy) agrees with the reference
      """
    And "Red, green and blue add up to the white" holds for 50 inputs:
      """
      Given red ← [any number from 0.6 to 0.7, any number from 0.28 to 0.34]
      And green ← [any number from 0.1 to 0.3, any number from 0.55 to 0.7]
      And blue ← [any number from 0.1 to 0.16, any number from 0.02 to 0.1]
      And white ← [any number from 0.28 to 0.38, any number from 0.3 to 0.38]
      When m ← rgb_to_xyz(red, green, blue, white)
      Then m[1,0] + m[1,1] + m[1,2] = 1
      And m agrees with the reference
      """
