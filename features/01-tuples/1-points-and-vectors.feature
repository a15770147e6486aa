@chapter-01
Feature: Points and vectors

  @for:point
  Scenario: A point keeps its coordinates and has a w of 1
    Given p ← point(7, -2.5, 0.25)
    Then p = tuple(7, -2.5, 0.25, 1)
    And p is a point
    And p is not a vector

  @for:vector
  Scenario: A vector keeps its coordinates and has a w of 0
    Given v ← vector(-6, 0.5, 9)
    Then v = tuple(-6, 0.5, 9, 0)
    And v is a vector
    And v is not a point

  @for:equal
  Scenario: A rounding error does not make two numbers unequal
    Hint: 0.1 + 0.2 is 0.30000000000000004. Compare the gap between the numbers with EPSILON.
    Then equal(0.1 + 0.2, 0.3) is true
    And equal(0.3, 0.1 + 0.2) is true
    And equal(-5, -5) is true

  @for:equal
  Scenario: A thousandth is a real difference, whichever number is the larger
    Hint: a - b is negative when b is the larger, and every negative number is below EPSILON.
    Then equal(2.001, 2) is false
    And equal(2, 2.001) is false
    And equal(-3, 3) is false

  @for:equal
  Scenario: NaN equals nothing
    Hint: Every comparison with NaN is false, so "the gap is not too big" lets NaN through.
    Ask whether the gap is small enough instead.
    Then equal(NaN, 4) is false
    And equal(4, NaN) is false
    And equal(NaN, NaN) is false

  @for:Tuple.equals
  Scenario: Tuples are equal in spite of rounding errors
    Hint: Compare each component with equal(), not with ===.
    Given third ← 0.1 + 0.2
    Then equal(tuple(third, third, third, third), tuple(0.3, 0.3, 0.3, 0.3)) is true
    And equal(point(1, -2, 3), point(1, -2, 3)) is true

  @for:Tuple.equals
  Scenario Outline: Tuples that differ in <component> alone are not equal
    Hint: All four components count. Without w, a point would equal a vector.
    Then equal(tuple(1, -2, 3, 1), <other>) is false

    Examples:
      | component | other              |
      | x         | tuple(8, -2, 3, 1) |
      | y         | tuple(1, 2, 3, 1)  |
      | z         | tuple(1, -2, 4, 1) |
      | w         | tuple(1, -2, 3, 0) |

  @for:Tuple.equals
  Scenario: A tuple with NaN in it equals no other
    Hint: A NaN that passes for a number makes every later check worthless. Use equal().
    Then equal(point(1, NaN, 3), point(1, 2, 3)) is false

  @property @for:point @for:vector @for:equal @for:Tuple.equals
  Scenario: Any numbers make a tuple, and can be compared
    Hint: The distance between two numbers decides, whatever their size or sign. Leave EPSILON
    between 1e-9 and 1e-4.
    Then "A point or vector keeps its numbers" holds for 60 inputs:
      """
      Given x ← any number * any magnitude
      And y ← any number * any magnitude
      And z ← any number * any magnitude
      Then [point(x, y, z), vector(x, y, z)] agrees with the reference
      """
    And "Numbers are equal if they are within EPSILON" holds for 120 inputs:
      """
      Given a ← any number * any of [1, 1, 1000, 0.001]
      And gap ← any of [0, 0.1, 0.6, -0.6, 1.5, -1.5, 10, 100000, -100000] * EPSILON
      Then [equal(a, a + gap), equal(a, -a)] agrees with the reference
      """
    And "One component is enough to tell tuples apart" holds for 120 inputs:
      """
      Given a ← any tuple
      And d ← any of [0, 0.6, -0.6, 1.5, -1.5, 100000] * EPSILON
      And b ← any of [tuple(a.x + d, a.y, a.z, a.w), tuple(a.x, a.y + d, a.z, a.w), tuple(a.x, a.y, a.z + d, a.w), tuple(a.x, a.y, a.z, a.w + d), tuple(a.x + d, a.y - d, a.z + d, a.w), any tuple]
      Then equal(a, b) agrees with the reference
      """
    And "EPSILON is too small to see, and larger than a rounding error" holds for 2 inputs:
      """
      Then EPSILON < 0.00010001
      And EPSILON > 0.99e-9
      """
