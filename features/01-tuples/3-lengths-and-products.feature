@chapter-01
Feature: Lengths and products of vectors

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

  @for:Tuple.dot
  Scenario: The dot product adds up the products of matching components
    Then dot(vector(2, -3, 5), vector(7, 4, -1)) = -3

  @for:Tuple.dot
  Scenario Outline: Unit vectors <degrees> degrees apart have a dot product of <cosine>
    Then dot(vector(0, 1, 0), <other>) = <cosine>

    Examples:
      | degrees | other                | cosine |
      | 60      | vector(√3/2, 0.5, 0) | 0.5    |
      | 90      | vector(0.6, 0, 0.8)  | 0      |
      | 180     | vector(0, -1, 0)     | -1     |

  @for:Tuple.cross
  Scenario: The x axis crossed with the y axis is the z axis, and the order matters
    Then cross(vector(1, 0, 0), vector(0, 1, 0)) = vector(0, 0, 1)
    And cross(vector(0, 1, 0), vector(1, 0, 0)) = vector(0, 0, -1)

  @for:Tuple.cross
  Scenario: A cross product is at right angles to both vectors
    Hint: The middle component is the one that usually gets the wrong sign: it is z·x' - x·z'.
    Given a ← vector(2, -3, 5)
    And b ← vector(7, 4, -1)
    Then cross(a, b) = vector(-17, 37, 29)
    And dot(cross(a, b), a) = 0
