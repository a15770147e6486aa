@chapter-12
Feature: Between two planes

  @for:checkAxis
  Scenario Outline: A ray that runs <way> is between two limits from <tmin> to <tmax>
    Hint: Use the min and max that you are given. Going backwards, the ray meets max first.
    When span ← check_axis(<origin>, <direction>, 2, 5)
    Then span.tmin = <tmin>
    And span.tmax = <tmax>

    Examples:
      | way          | origin | direction | tmin | tmax |
      | forwards     | -1     | 0.5       | 6    | 12   |
      | backwards    | 9      | -2        | 2    | 3.5  |
      | from between | 3      | 1         | -1   | 2    |

  @for:checkAxis
  Scenario Outline: A ray that stays <where> is between the limits for ever
    Hint: On a limit, the distance to it is 0, and both 0 / 0 and 0 × Infinity are NaN.
    Deal with a direction of 0 by itself, with no arithmetic.
    When span ← check_axis(<origin>, <direction>, 2, 5)
    Then span.tmin = -infinity
    And span.tmax = infinity

    Examples:
      | where              | origin | direction |
      | in the middle      | 3      | 0         |
      | on the lower limit | 2      | 0         |
      | on the upper limit | 5      | -0        |

  @for:checkAxis @stricter
  Scenario: A ray that moves very slowly still gets there
    Hint: Only 0 itself means "not moving". Do not compare the direction with EPSILON.
    When span ← check_axis(1, 0.000001, 2, 5)
    Then span.tmin = 1000000
    And span.tmax = 4000000

  @property @for:checkAxis
  Scenario: Any ray crosses any slab
    Hint: The limits may be equal, or infinite. A ray that stays outside is inside for no t at all.
    Then "A moving ray enters at one limit and leaves at the other" holds for 160 inputs:
      """
      Given k ← any magnitude
      And low ← any number * k
      And high ← low + any of [any positive, any positive, 0] * k
      And origin ← any of [any number * k, any number * k, low, high]
      And direction ← any nonzero * any magnitude
      Then check_axis(origin, direction, low, high) agrees with the reference
      And check_axis(origin, direction, any of [low, -infinity], infinity) agrees with the reference
      """
    And "A parallel ray between the limits never leaves" holds for 30 inputs:
      """
      Given low ← any number
      And high ← low + any of [any positive, 0]
      Then check_axis(any of [low, high, (low + high) / 2], any of [0, -0], low, high) agrees with the reference
      """
    And "A parallel ray outside the limits never enters" holds for 40 inputs:
      """
      Given low ← any number
      And high ← low + any positive
      And gap ← any of [any positive, 0.001]
      When span ← check_axis(any of [low - gap, high + gap], any of [0, -0], low, high)
      Then max(span.tmin, -1e12) > min(span.tmax, 1e12)
      """
