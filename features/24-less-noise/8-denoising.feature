@chapter-24
Feature: Denoising

  Background:
    Given up ← vector(0, 1, 0)
    And tilted ← vector(0.28, 0.96, 0)
    And black ← color(0, 0, 0)
    And white ← color(1, 1, 1)

  @for:varianceOfMean
  Scenario: Each channel's samples say how far off its mean may be
    Hint: A noisy pixel is its count, its mean and its mean square. Square the mean with hadamard.
    Given p ← noisy_pixel(5, color(1, 2, 3), color(3, 5, 12))
    Then variance_of_mean(p) = color(0.5, 0.25, 0.75)
    And variance_of_mean(noisy_pixel(2, white, color(2, 3, 4))) = color(1, 2, 3)

  @for:varianceOfMean
  Scenario: A variance is never negative, and one sample gives a guess
    Hint: Rounding can put the mean square below the square of the mean. Do not divide by 0.
    Then variance_of_mean(noisy_pixel(2, white, color(0.9, 0.8, 0.7))) = black
    And variance_of_mean(noisy_pixel(1, color(1, 2, 3), color(1, 4, 9))) = color(1, 4, 9)

  @for:demodulate
  Scenario: Dividing by the albedo leaves the light
    Hint: Add ALBEDO_FLOOR first. What is divided by a has its variance divided by a².
    Given paint ← guides(color(0.45, 0.2, 0.75), tilted)
    And i ← demodulate(noisy_pixel(5, color(1, 2, 4), color(3, 5, 24), paint))
    Then light_and_variance(i) = [color(2, 8, 5), 9.125]
    And albedo_and_normal(i) = [color(0.45, 0.2, 0.75), tilted]

  @for:guideWeight
  Scenario: A neighbour counts for less if it faces another way, or has another colour
    Hint: The normals differ by a vector whose squared length is 0.08. The contrast is 0.04.
    Given pale ← color(0.55, 0.3, 0.3)
    And dark ← color(0.35, 0.3, 0.3)
    Then guide_weight(guides(pale, up), guides(pale, up)) = 1
    And guide_weight(guides(pale, up), guides(pale, tilted)) = 0.44933
    And guide_weight(guides(pale, up), guides(dark, up)) = 0.72615
    And guide_weight(guides(pale, up), guides(dark, tilted)) = 0.32628

  @for:lightWeight
  Scenario: The same difference matters less between noisier pixels
    Hint: An illumination is a light and its variance. Here d is 4 + 9 + 16.
    Given c ← color(3, 4, 5)
    Then light_weight(noisy_light(white, 1), noisy_light(c, 3)) = 0.23457
    And light_weight(noisy_light(white, 10), noisy_light(c, 30)) = 0.86502

  @for:lightWeight
  Scenario: Without noise, only equal lights are mixed
    Hint: 0 / 0 is NaN, so add VARIANCE_FLOOR.
    Then light_weight(noisy_light(white, 0), noisy_light(white, 0)) = 1
    And light_weight(noisy_light(white, 0), noisy_light(black, 0)) = 0

  @for:filterPixel
  Scenario: A mean of nine equal taps has less variance than any of them
    Hint: The weights are 4, 2 and 1. A variance counts by the square of its weight's fraction.
    Given i ← noisy_light(color(1, 2, 3), 256)
    And rows ← [[i, i, i], [i, i, i], [i, i, i]]
    Then light_and_variance(filter_pixel(rows, 1, 1, 1)) = [color(1, 2, 3), 36]

  @for:filterPixel
  Scenario: Taps are a stride apart, and there are none off the edge
    Hint: pixelIn gives undefined there. Divide by the sum of the weights that were used.
    Given i ← noisy_light(white, 0.5)
    And tap ← noisy_light(color(2, 2, 2), 0.1, guides(white, tilted))
    And skipped ← noisy_light(black, 9)
    And across ← filter_pixel([[tap, skipped, i]], 2, 0, 2)
    And down ← filter_pixel([[i], [skipped], [tap]], 0, 0, 2)
    Then light_and_variance(across) = [color(1.07634, 1.07634, 1.07634), 0.42716]
    And light_and_variance(down) = light_and_variance(across)
    And albedo_and_normal(across) = [white, up]

  @for:denoise
  Scenario: Noisy neighbours draw together, round after round
    Hint: Make new rows in each round. Filtering in place lets a pixel see its neighbour's new value.
    Given paint ← guides(color(0.45, 0.45, 0.45), up)
    And a ← noisy_pixel(2, white * 0.5, white * 0.5, paint)
    And b ← noisy_pixel(2, white, white * 1.25, paint)
    And c ← noisy_pixel(2, white * 2, white * 4.25, paint)
    Then denoise([[a, b, c]]) = [[white * 0.85629, white * 1.06095, white * 1.54843]]

  @for:denoise
  Scenario: A texture in even light comes back as it was
    Hint: Multiply by just what demodulate divided by, with its ALBEDO_FLOOR.
    Given a ← noisy_pixel(2, color(1, 0.8, 0.6), white * 9, guides(color(0.45, 0.35, 0.25), up))
    And b ← noisy_pixel(2, color(0.8, 1, 0.6), white * 9, guides(color(0.35, 0.45, 0.25), up))
    Then denoise([[a], [b]]) = [[color(1, 0.8, 0.6)], [color(0.8, 1, 0.6)]]

  @property @for:varianceOfMean @for:demodulate @for:guideWeight @for:lightWeight @for:filterPixel @for:denoise
  Scenario: Any picture can be denoised
    Hint: Rows come first: a pixel is rows[y][x]. A normal may be short or 0, so use it as it is.
    Then "The texture is taken out of the mean and its variance" holds for 60 inputs:
      """
      Given p ← any noisy_pixel
      Then variance_of_mean(p) agrees with the reference
      When i ← demodulate(p)
      Then [light_and_variance(i), albedo_and_normal(i)] agrees with the reference
      """
    And "Both weights are the same either way round" holds for 80 inputs:
      """
      Given a ← any noisy_light
      And b ← any noisy_light
      Then [guide_weight(a.guides, b.guides), light_weight(a, b)] agrees with the reference
      And guide_weight(b.guides, a.guides) = guide_weight(a.guides, b.guides)
      And light_weight(b, a) = light_weight(a, b)
      """
    And "A pixel is filtered anywhere, at any stride" holds for 50 inputs:
      """
      Given lights ← any list of 2 to 7: any noisy_light
      When i ← filter_pixel(rows_of(6, 4, lights), any integer from 0 to 5, any integer from 0 to 3, any of [1, 2, 4])
      Then [light_and_variance(i), albedo_and_normal(i)] agrees with the reference
      """
    And "Every round counts, in a picture of any shape" holds for 10 inputs:
      """
      Given pixels ← any list of 3 to 5: noisy_pixel(2, any color, any color + color(1, 1, 1), any pixel_guides)
      And rows ← any of [rows_of(3, 2, pixels), rows_of(18, 1, pixels), rows_of(2, 17, pixels)]
      Then denoise(rows) agrees with the reference
      """
