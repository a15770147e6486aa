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
