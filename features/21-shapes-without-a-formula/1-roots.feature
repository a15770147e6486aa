@chapter-21
Feature: Finding roots

  A list of numbers is a polynomial, with the constant first: [-2, 0, 1] is x² - 2.

  @for:bisect
  Scenario Outline: Halving closes in on a root, whichever way the function crosses
    Hint: Keep the half at whose ends the signsDiffer. Do not take it that f rises.
    Then bisect(<f>, <low>, <high>) = <root>

    Examples:
      | f              | low | high | root |
      | [-2, 0, 1]     | 1   | 5    | √2   |
      | [-2, 0, 1]     | -3  | 0    | -√2  |
      | [-3, 1]        | 1   | 5    | 3    |
      | [27, 0, 0, -1] | 3   | 4    | 3    |

  @for:bisect
  Scenario: A straight line across the last bracket is far better than its middle
    Hint: The line is 0 at low + (high - low) · f(low) / (f(low) - f(high)).
    Then bisect([-2, 0, 1], 0, 100000) = √2

  @for:polynomialAt
  Scenario: A polynomial has a value
    Hint: The first coefficient is the constant.
    Then polynomial_at([7], 3) = 7
    And polynomial_at([5, -2, 0, 4], 3) = 107
    And polynomial_at([5, -2, 0, 4], -0.5) = 5.5

  @for:derivativeOf
  Scenario: The slope of c·xⁿ is n·c·xⁿ⁻¹
    Then derivative_of([5, -2, 3, 4, 0.5]) = [-2, 6, 12, 2]
    And derivative_of([5, -2]) = [-2]

  @for:rootsBetween
  Scenario Outline: Every root in the range is found, in order
    Hint: Cut the range at the roots of the derivative, and bisect each piece whose ends differ in sign.
    Then roots_between(<polynomial>, <low>, <high>) = <roots>

    Examples:
      | polynomial           | low | high | roots         |
      | [3, -2]              | -9  | 9    | [1.5]         |
      | [-30, 41, -7, -5, 1] | -9  | 9    | [-3, 1, 2, 5] |
      | [-30, 41, -7, -5, 1] | 1.5 | 4    | [2]           |
      | [1.001, -2.001, 1]   | -9  | 9    | [1, 1.001]    |

  @for:rootsBetween
  Scenario: A polynomial that never changes sign has none
    Hint: A polynomial of one coefficient is where the recursion ends.
    Then roots_between([4], -9, 9) is empty
    And roots_between([1, 0, -1, 0, 1], -9, 9) is empty

  @property @for:bisect @for:polynomialAt @for:derivativeOf @for:rootsBetween
  Scenario: Any polynomial gives up its roots
    Hint: Only signs count. A function may be tiny or huge all along, so a small value does not mean
    that a root is near.
    Then "Any polynomial has a value and a derivative" holds for 60 inputs:
      """
      Given f ← any polynomial
      And x ← any number * any of [1, 1, 100, 0.001]
      Then [polynomial_at(f, x), derivative_of(f)] agrees with the reference
      """
    And "The one root in a bracket is found, however steep or flat the function" holds for 100 inputs:
      """
      Given root ← any number
      And low ← root - any gap * any of [1, 1, 30]
      And high ← root + any gap * any of [1, 1, 30]
      And f ← polynomial_with_roots(any of [[root], [root, high + any positive], [low - any positive, root, high + any positive]], any nonzero * any magnitude)
      Then bisect(f, low, high) = root within 0.00001
      """
    And "Roots are found in order, however close they are" holds for 60 inputs:
      """
      Given a ← any number from -5 to 0
      And b ← a + any gap
      And c ← b + any positive
      And d ← c + any gap
      And roots ← any of [[a], [a, b], [a, b, c], [a, b, c, d], [a - 2, a - 1, a, b, c, d]]
      And f ← polynomial_with_roots(roots, any nonzero * any magnitude)
      Then roots_between(f, -9, 12) = roots
      """
    And "Only the roots in the range count" holds for 80 inputs:
      """
      Given f ← any polynomial
      And low ← any number from -5 to 1
      And high ← low + any number from 0.1 to 8
      Then roots_between(f, low, high) agrees with the reference within 0.00001
      """
