@chapter-01
Feature: Arithmetic with tuples

  @for:Tuple.plus
  Scenario: A point plus a vector is the point that the vector leads to
    Then point(2, -7, 1) + vector(3, 4, -9) = point(5, -3, -8)

  @for:Tuple.plus
  Scenario: Two vectors add up to a vector
    Hint: Add w like the other three, and the result is of the right kind by itself.
    Then vector(1, 0.5, -2) + vector(-4, 2, 7) = vector(-3, 2.5, 5)
    And vector(3, 4, -9) + point(2, -7, 1) = point(5, -3, -8)

  @for:Tuple.minus
  Scenario: A point minus a point is the vector from the second to the first
    Then point(6, 1, -2) - point(2, 4, 5) = vector(4, -3, -7)

  @for:Tuple.minus
  Scenario: Taking away a vector leaves the kind of tuple as it was
    Hint: Subtract w like the other three, and the result is of the right kind by itself.
    Then point(6, 1, -2) - vector(2, 4, 5) = point(4, -3, -7)
    And vector(6, 1, -2) - vector(2, 4, 5) = vector(4, -3, -7)

  @for:Tuple.negate
  Scenario: Negating turns every component round
    Then -vector(3, -8, 0.5) = vector(-3, 8, -0.5)
    And -tuple(3, -8, 0.5, 2) = tuple(-3, 8, -0.5, -2)

  @for:Tuple.times
  Scenario: Multiplying by a number scales every component
    Then vector(2, -6, 5) * 1.5 = vector(3, -9, 7.5)
    And tuple(2, -6, 5, 4) * -0.25 = tuple(-0.5, 1.5, -1.25, -1)

  @for:Tuple.dividedBy
  Scenario: Dividing by a number scales every component down
    Then vector(2, -6, 5) / 4 = vector(0.5, -1.5, 1.25)
    And tuple(2, -6, 5, 3) / -2 = tuple(-1, 3, -2.5, -1.5)

  @for:Tuple.plus @for:Tuple.minus @for:Tuple.negate @for:Tuple.times @for:Tuple.dividedBy
  Scenario: Arithmetic makes new tuples and leaves the old ones alone
    Hint: One tuple is often shared by many rays and shapes. Return a new one; never assign to this.x.
    Given v ← vector(1, 2, 3)
    And step ← vector(10, 20, 30)
    When result ← -((v + step) - (v - step) + v * 3 + v / 2)
    Then v = vector(1, 2, 3)
    And step = vector(10, 20, 30)
    And result = vector(-23.5, -47, -70.5)

  @property @for:Tuple.plus @for:Tuple.minus @for:Tuple.negate @for:Tuple.times @for:Tuple.dividedBy
  Scenario: Arithmetic works on any tuples
    Hint: Each method makes a new tuple of all four components, and leaves its own tuple and its
    argument as they were.
    Then "Adding and subtracting undo each other" holds for 120 inputs:
      """
      Given a ← any tuple
      And b ← any tuple
      Then [a + b, a - b, -a] agrees with the reference
      And a + b - b = a
      And a + -a = tuple(0, 0, 0, 0)
      """
    And "Multiplying and dividing undo each other" holds for 120 inputs:
      """
      Given a ← any tuple
      And k ← any nonzero * any magnitude
      Then [a * k, a / k, a * 0, a * k + a, a - a * k] agrees with the reference
      And a * k / k = a
      """
