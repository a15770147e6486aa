@chapter-06
Feature: Mirror directions

  @for:reflect
  Scenario: A mirror reverses the part of a vector that runs along the normal
    Hint: Taking that part away once only cancels it. Take it away twice.
    Then reflect(vector(3, -4, 2), vector(0, 1, 0)) = vector(3, 4, 2)

  @for:reflect
  Scenario: A slanted mirror keeps the vector's length
    Then reflect(vector(0, -25, 0), vector(0, 0.8, -0.6)) = vector(0, 7, -24)

  @property @for:reflect
  Scenario: Any vector is reflected by any mirror
    Hint: The formula is the same from either side of the mirror, and keeps the length of incoming.
    Then "Reflecting twice gives the vector back" holds for 200 inputs:
      """
      Given v ← any vector * any magnitude
      And n ← any unit_vector
      When bounced ← reflect(v, n)
      Then bounced agrees with the reference
      And magnitude(bounced) = magnitude(v)
      And reflect(bounced, n) = v
      """
