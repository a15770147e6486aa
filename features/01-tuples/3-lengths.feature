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

  @property @for:Tuple.magnitude @for:Tuple.normalize
  Scenario: Any vector has a length and a direction
    Hint: A very short vector still has a direction. Only a length of exactly 0 is special.
    Then "A unit vector times the length is the vector again" holds for 200 inputs:
      """
      Given v ← any direction * any magnitude * any of [1, 1, 0.001]
      Then [magnitude(v), normalize(v)] agrees with the reference
      And magnitude(normalize(v)) = 1
      And normalize(v) * magnitude(v) = v
      """
    And "A vector that is nearly of unit length is normalised too" holds for 40 inputs:
      """
      Given v ← any axis * any number from 0.999 to 1.001
      Then [normalize(v), normalize(v * 0)] agrees with the reference
      """
