@chapter-23
Feature: Monte Carlo estimation

  @for:estimatePixel
  Scenario: A pixel is the mean of the samples that were requested
    Hint: These are the samples 1, 2 and 3. The empty list says that none was dropped.
    Given colors ← [color(9, 9, 9), color(1, 0, 2), color(2, 3, 2), color(0, 0, 5), color(7, 7, 7)]
    Then estimate_pixel(colors, 1, 3) = [color(1, 1, 3), []]

  @for:estimatePixel
  Scenario: A sample that is no number is dropped and reported
    Hint: The second list is how many were dropped, and the pixel's x and y.
    Given colors ← [color(1, 0, 2), color(0, NaN, 0), color(3, 1, 2), color(infinity, 0, 0)]
    Then estimate_pixel(colors, 0, 4) = [color(2, 0.5, 2), [2, 3, 5]]

  @for:toSrgb
  Scenario Outline: A screen needs a large number for a little light
    Hint: There is a short straight piece near black.
    Then to_srgb(<light>) = <number>

    Examples:
      | light | number |
      | 0.001 | 0.01292 |
      | 0.02 | 0.1517 |
      | 0.5 | 0.73536 |
      | 1 | 1 |

  @for:developColor
  Scenario: Each stop of exposure doubles the light, before anything else is done
    Then develop_color(color(0.01, 0.1, 0.3), 3, false) = color(0.08, 0.8, 1)
    And develop_color(color(0.1, 0.4, 1.6), -1, true) = color(0.2478, 0.48453, 0.90633)

  @property @for:estimatePixel @for:toSrgb @for:developColor
  Scenario: Any samples have a mean, and any light can be shown
    Hint: A dropped sample does not count towards the mean at all. If all are dropped, the pixel is
    black.
    Then "A pixel is the mean of its finite samples" holds for 80 inputs:
      """
      Given colors ← any list of 1 to 6: any of [any sample_color, any wild_color, any color, color(1, 1, NaN), color(0, -infinity, 0)]
      Then estimate_pixel(colors, any integer from 0 to 20, any integer from 1 to 40) agrees with the reference
      """
    And "The curve is straight only near black" holds for 80 inputs:
      """
      Then to_srgb(any fraction * any of [1, 0.05, 0.005]) agrees with the reference
      """
    And "Exposure comes first, then the gamut, and the encoding last" holds for 80 inputs:
      """
      Given light ← any of [any color, any wild_color, any color * 0.01]
      Then develop_color(light, any number from -4 to 4, any boolean) agrees with the reference
      """
