@chapter-19
Feature: Noise

  @for:fade
  Scenario: The fade is flat at both ends
    Hint: It is 6t⁵ - 15t⁴ + 10t³.
    Then fade(0) = 0
    And fade(0.1) = 0.00856
    And fade(0.5) = 0.5
    And fade(0.8) = 0.94208
    And fade(1) = 1

  @for:noise
  Scenario: At a lattice point the noise is 0, and slopes as its gradient says
    Hint: A corner's ramp is its gradient, dotted with the vector from the corner to the point.
    Then noise(point(2, 3, 4)) = 0
    And gradient_at(2, 3, 4) = vector(1, -1, 0)
    And noise(point(2.003, 3.001, 4.007)) = 0.002

  @for:noise
  Scenario: Along the edge of a cell, only two corners count
    Hint: The ramps give 0.2 and 0, and the second counts for fade(0.2).
    Then gradient_at(3, 3, 4) = vector(0, -1, 1)
    And noise(point(2.2, 3, 4)) = 0.2 * (1 - 0.05792)

  @for:noise
  Scenario Outline: Inside a cell all eight count, on either side of the origin
    Hint: Find the cell with Math.floor. The cell of -1.4 starts at -2.
    Then noise(<point>) = <noise>

    Examples:
      | point                    | noise    |
      | point(0.3, 0.6, 0.8)     | -0.10813 |
      | point(1.5, 2.4, 3.3)     | 0.10375  |
      | point(2.25, -1.4, 5.7)   | -0.55275 |
      | point(-7.45, 3.35, -0.6) | 0.63661  |

  @for:fractalNoise
  Scenario: Each octave has twice the frequency and half the amplitude
    Hint: Twice the frequency means that the point's coordinates are doubled.
    Given first ← noise(point(0.3, 0.6, 0.8))
    And second ← noise(point(0.6, 1.2, 1.6))
    And third ← noise(point(1.2, 2.4, 3.2))
    Then fractal_noise(point(0.3, 0.6, 0.8), 1) = first
    And fractal_noise(point(0.3, 0.6, 0.8), 3) = first + second / 2 + third / 4

  @for:NoisePattern.colorAt
  Scenario: Clouds never go beyond their two paints
    Hint: The weight of b is 0.5 plus the noise, kept between 0 and 1.
    Given clouds ← noise_pattern(color(0, 1, 0.2), color(1, 0, 0.2), 1)
    Then pattern_at(clouds, point(1.5, 2.4, 3.3)) = color(0.60375, 0.39625, 0.2)
    And pattern_at(clouds, point(2.25, -1.4, 5.7)) = color(0, 1, 0.2)
    And pattern_at(clouds, point(-7.45, 3.35, -0.6)) = color(1, 0, 0.2)

  @for:NoisePattern.colorAt
  Scenario: Clouds can have octaves, and be made of patterns
    Given p ← point(0.3, 0.6, 0.8)
    And clouds ← noise_pattern(color(0, 0, 0), test_pattern(), 3)
    Then pattern_at(clouds, p) = color(0.3, 0.6, 0.8) * (0.5 + fractal_noise(p, 3))

  @for:PerturbedPattern.colorAt
  Scenario: A perturbed pattern looks a little to one side
    Hint: Ask the inner pattern through paintAt, so that its own transform counts.
    Given inner ← test_pattern()
    And inner.transform ← translation(0, 0, -10)
    And warped ← perturbed_pattern(inner, 3)
    And p ← point(1.5, 2.4, 3.3)
    And push ← push_at(warped, p)
    Then push.x = 0.10375
    And pattern_at(warped, p) = color(1.5, 2.4, 13.3) + color(push.x, push.y, push.z) * 3

  @property @for:fade @for:noise @for:fractalNoise @for:NoisePattern.colorAt @for:PerturbedPattern.colorAt
  Scenario: Noise is smooth everywhere
    Hint: The lattice goes on for ever in every direction. Both paints may be patterns with
    transforms of their own.
    Then "The fade is the same from either end" holds for 40 inputs:
      """
      Given t ← any fraction
      Then fade(t) agrees with the reference
      And fade(t) + fade(1 - t) = 1
      """
    And "Any point has its noise, at any number of octaves" holds for 80 inputs:
      """
      Given p ← any point + any of [vector(0, 0, 0), vector(300, -700, 1000)]
      Then [noise(p), fractal_noise(p, any integer from 1 to 16)] agrees with the reference
      """
    And "Noise mixes or displaces any paints" holds for 50 inputs:
      """
      Given octaves ← any integer from 1 to 4
      And inner ← test_pattern(transform=any placement)
      And clouds ← noise_pattern(any of [any color, inner], any of [any color, inner], octaves, transform=any placement)
      And warped ← perturbed_pattern(inner, any number, any positive, octaves, transform=any placement)
      And p ← any point
      Then [pattern_at(clouds, p), pattern_at(warped, p)] agrees with the reference
      """
    And "By default there is one octave, and a push of 0.25 at a frequency of 1" holds for 4 inputs:
      """
      Given p ← point(0.3, 0.6, 0.8) + any vector
      Then pattern_at(noise_pattern(BLACK, WHITE), p) = pattern_at(noise_pattern(BLACK, WHITE, 1), p)
      And pattern_at(perturbed_pattern(test_pattern()), p) = pattern_at(perturbed_pattern(test_pattern(), 0.25, 1, 1), p)
      """
    And "Settings that are left out have their usual values" holds for 2 inputs:
      """
      Then defaults_of("noise") agrees with the reference
      And defaults_of("perturbed pattern") agrees with the reference
      """
