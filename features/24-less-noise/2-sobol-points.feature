@chapter-24
Feature: Sobol points

  @for:radicalInverse
  Scenario: Each new number falls in the widest gap
    Hint: Reverse the bits, and divide by 2³². Without >>> 0, half of the results are negative.
    Then radical_inverse(0) = 0
    And radical_inverse(1) = 0.5
    And radical_inverse(2) = 0.25
    And radical_inverse(3) = 0.75
    And radical_inverse(13) = 11 / 16

  @for:sobolDigits
  Scenario: A single bit picks a row of Pascal's triangle
    Hint: The rows 1, 11, 101, 1111 and 10001 are binary numbers.
    Then sobol_digits(0) = 0
    And sobol_digits(1) = 1
    And sobol_digits(2) = 3
    And sobol_digits(4) = 5
    And sobol_digits(8) = 15
    And sobol_digits(16) = 17

  @for:sobolDigits
  Scenario: The rows of several bits are combined by exclusive or
    Hint: All 32 bits count. Shift with >>>, for >> copies the highest bit.
    Then sobol_digits(6) = 6
    And sobol_digits(11) = 13
    And sobol_digits(2147483648) = 4294967295
    And sobol_digits(3141592653) = 3498397508
    And sobol_digits(2718281828) = 3486192245

  @for:shuffledIndex
  Scenario: Four neighbours stay together, in another order
    Hint: Reverse the bits, scramble them, and reverse them again.
    Then shuffled_index(0, 987654) = 2110135833
    And shuffled_index(1, 987654) = 2110135832
    And shuffled_index(2, 987654) = 2110135834
    And shuffled_index(3, 987654) = 2110135835

  @for:sobolNumber
  Scenario: A number is the shuffled index, scrambled
    Hint: The shuffle takes the seed itself, and the scramble takes deriveSeed(seed, 0).
    Then sobol_number(5, 987654) = 0.39180
    And sobol_number(6, 1234567) = 0.06009

  @for:sobolPoint
  Scenario: Both coordinates come from one shuffled index
    Hint: Only v goes through sobolDigits, and each has its own seed for the scramble.
    Then sobol_point(5, 987654) = uv(0.39180, 0.78653)
    And sobol_point(6, 1234567) = uv(0.06009, 0.01004)

  @for:sobolPoint
  Scenario: Eight points are stratified in every grid of eight cells at once
    Then sobol_cells(8, 1, 77) = [0, 1, 2, 3, 4, 5, 6, 7]
    And sobol_cells(4, 2, 77) = [0, 1, 2, 3, 4, 5, 6, 7]
    And sobol_cells(2, 4, 77) = [0, 1, 2, 3, 4, 5, 6, 7]
    And sobol_cells(1, 8, 77) = [0, 1, 2, 3, 4, 5, 6, 7]

  @for:estimatePixel
  Scenario: A pixel's first samples visit every stratum once, however many follow
    Hint: estimatePixel grows here. If the request is stratified, call its sampler's stratify before the first sample.
    Then cells_visited(8, 8) = [0, 1, 2, 3, 4, 5, 6, 7]
    And cells_visited(8, 100) = [0, 1, 2, 3, 4, 5, 6, 7]
    And cells_visited(8, 64, 0.0001) = [0, 1, 2, 3, 4, 5, 6, 7]

  @property @for:radicalInverse @for:sobolDigits @for:shuffledIndex @for:sobolNumber @for:sobolPoint @for:estimatePixel
  Scenario: Sobol points are stratified for any seed
    Hint: All 32 bits count, and the highest may arrive as a minus sign.
    Then "Every bit of the digits counts" holds for 100 inputs:
      """
      Given bits ← any seed_bits
      Then [radical_inverse(bits) * pow(2, 32), sobol_digits(bits)] agrees with the reference within 1e-12
      """
    And "The index is shuffled, and then each coordinate is scrambled" holds for 100 inputs:
      """
      Given index ← any sample_index
      And seed ← any seed_bits
      Then [shuffled_index(index, seed), sobol_number(index, seed), sobol_point(index, seed)] agrees with the reference within 1e-12
      """
    And "Only a stratified request gets them" holds for 30 inputs:
      """
      Then numbers_drawn(any integer from 0 to 20, any integer from 1 to 12, any boolean) agrees with the reference
      """
