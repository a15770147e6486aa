@chapter-25
Feature: Other ways to write a colour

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

  @for:scaledDown
  Scenario: Scaling keeps the hue of a colour that is too bright
    Hint: A colour that fits must not be made brighter.
    Then scaled_down(color(1, 4, -0.4)) = color(0.25, 1, 0)
    And scaled_down(color(0.1, 0.4, 0.2)) = color(0.1, 0.4, 0.2)

  @for:desaturated
  Scenario Outline: Desaturating keeps its luminance
    Hint: The channel that needs the longest move towards grey decides for all three.
    Then desaturated(color(<light>)) = color(<shown>)

    Examples:
      | light | shown |
      | 0.1, 0.4, 0.2 | 0.1, 0.4, 0.2 |
      | 2, 0.3, -0.05 | 1, 0.54647, 0.4531 |
      | 0.2, -0.1, 1.2 | 0.10969, 0, 0.47534 |
      | 0.1, 0.5, -0.3 | 0.21741, 0.43481, 0 |
      | 3, 2, 0.5 | 1, 1, 1 |
      | 0.1, -0.5, 0.1 | 0, 0, 0 |
