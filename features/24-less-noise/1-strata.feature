@chapter-24
Feature: Stratified sampling

  @for:shuffledPlace
  Scenario: For a power of two, one mix is the shuffle
    Hint: The size is then the count itself.
    Then shuffle(8, 987654) = [0, 5, 2, 7, 1, 4, 3, 6]
    And shuffle(1, 987654) = [0]

  @for:shuffledPlace
  Scenario: For any other count, mix again until the number fits
    Hint: A remainder would send two samples to one stratum.
    Then shuffle(5, 987654) = [0, 4, 2, 3, 1]
    And shuffle(9, 1234567) = [7, 3, 6, 1, 5, 2, 4, 8, 0]
    And distances(shuffle(6, 42424242)) = [0, 1, 2, 3, 4, 5]

  @for:stratifiedNumber
  Scenario: A number keeps to its sample's stratum
    Then stratified_number(5, 3, 77, sequence(0.25)) = (stratum_of(5, 3, 77) + 0.25) / 5

  @for:stratifiedPoint
  Scenario: A point keeps to its sample's stratum
    Hint: There are columns times rows strata, and pointInCell does the rest.
    Then stratified_point(5, 3, 4, 77, sequence(0.25, 0.6)) = point_in_cell(5, 3, stratum_of(15, 4, 77), sequence(0.25, 0.6))

  @property @for:shuffledPlace @for:stratifiedNumber @for:stratifiedPoint
  Scenario: Any number of strata can be shuffled
    Hint: A count that is a power of two is its own size, and one more than that needs the next.
    Then "The walk ends below the count" holds for 120 inputs:
      """
      Given count ← any of [any integer from 1 to 20, pow(2, any integer from 1 to 20) + any integer from -1 to 1]
      And place ← floor(count * any integer from 0 to 99 / 100)
      Then shuffled_place(place, count, any seed_bits) agrees with the reference
      """
    And "A sample keeps to its stratum, in any run" holds for 100 inputs:
      """
      Given index ← any integer from 0 to 200
      And seed ← any seed_bits
      And columns ← any integer from 1 to 9
      Then stratified_number(columns, index, seed, sequence(any fraction, any fraction)) agrees with the reference
      And stratified_point(columns, any integer from 1 to 9, index, seed, sequence(any fraction, any fraction)) agrees with the reference
      """
