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
