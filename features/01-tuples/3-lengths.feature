@chapter-01
Feature: Lengths and directions

  @for:Tuple.magnitude
  Scenario Outline: The length of <v> is <length>
    Hint: This is Pythagoras with three sides. In JavaScript, x ^ 2 is not a square: write x * x.
    Then magnitude(<v>) = <length>

    Examples:
      | v                 | length |
      | vector(0, -5, 0)  | 5      |
      | vector(2, -3, 6)  | 7      |
      | vector(-1, 1, -3) | √11    |

  @for:Tuple.normalize
  Scenario: Normalising keeps the direction and makes the length 1
    Given v ← vector(2, -3, 6)
    Then normalize(v) = vector(2/7, -3/7, 6/7)
    And v = vector(2, -3, 6)

  @for:Tuple.normalize
  Scenario: A very short vector still has a direction
    Hint: Only a length of exactly 0 has no direction. The edges of a fine mesh are far below EPSILON.
    Then normalize(vector(0, 3e-12, -4e-12)) = vector(0, 0.6, -0.8)

  @for:Tuple.normalize
  Scenario: The zero vector stays zero
    Hint: 0 / 0 is NaN, and one NaN spoils every sum that it enters. Look at the length first.
    Then normalize(vector(0, 0, 0)) = vector(0, 0, 0)
