@chapter-01
Feature: The dot and cross products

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

  @property @for:Tuple.dot @for:Tuple.cross
  Scenario: Any two vectors have both products
    Then "The products agree at any scale" holds for 120 inputs:
      """
      Given a ← any vector * any magnitude
      And b ← any vector * any magnitude
      Then [dot(a, b), cross(a, b)] agrees with the reference
      """
    And "A cross product is at right angles to both vectors" holds for 80 inputs:
      """
      Given a ← any vector
      And b ← any vector
      When c ← cross(a, b)
      Then dot(a, c) = 0
      And dot(b, c) = 0
      And cross(b, a) = -c
      """
