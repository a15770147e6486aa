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
