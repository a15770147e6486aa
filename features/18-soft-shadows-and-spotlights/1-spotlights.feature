@chapter-18
Feature: Spotlights

  @for:smoothstep
  Scenario Outline: Smoothstep starts and ends level
    Hint: A quarter of the way along it is 3/16 - 2/64.
    Then smoothstep(2, 6, <value>) = <result>

    Examples:
      | value | result  |
      | -9    | 0       |
      | 2     | 0       |
      | 3     | 0.15625 |
      | 4     | 0.5     |
      | 5     | 0.84375 |
      | 7     | 1       |

  @for:smoothstep
  Scenario: A step of no width is a jump, and never NaN
    Hint: Deal with both ends before you divide.
    Then smoothstep(3, 3, 2.9) = 0
    And smoothstep(3, 3, 3) = 1

  @for:SpotLight.falloffAt
  Scenario Outline: The beam is full in the middle, and fades to its edge
    Hint: A wider angle has a smaller cosine, so the step runs from cos(angle) up to cos(innerAngle).
    Given spot ← spot_light(point(1, 10, 2), point(1, 3, 2), π / 3, π / 2, color(1, 1, 1))
    Then falloff_at(spot, point(1, 10, 2) + <away>) = <falloff>

    Examples: The cosines are 1, 0.6, 0.28, 0 and -1. The fade is from 0.5 down to 0.
      | away                  | falloff   |
      | vector(0, -0.1, 0)    | 1       |
      | vector(4, -3, 0)      | 1       |
      | vector(0, -7, 24)     | 0.58957 |
      | vector(0, -0.7, -2.4) | 0.58957 |
      | vector(5, 0, 0)       | 0       |
      | vector(0, 6, 0)       | 0       |

  @for:SpotLight.falloffAt
  Scenario: A slanting beam with a hard edge
    Given spot ← spot_light(point(0, 0, 0), point(3, 0, 3), π / 8, π / 8, color(1, 1, 1))
    Then falloff_at(spot, point(5, 0, 12.1)) = 0
    And falloff_at(spot, point(5, 0, 12)) = 1

  @property @for:smoothstep @for:SpotLight.falloffAt
  Scenario: Any spotlight fades smoothly in every direction
    Hint: Only the direction from the light to the point counts. The fade may be very narrow, and
    the beam wider than a half space.
    Then "Smoothstep rises over any range, however narrow" holds for 100 inputs:
      """
      Given k ← any of [1, 1, 1000, 0.000001]
      And low ← any number * k
      And high ← low + any positive * k
      And value ← low + (high - low) * any number from -0.3 to 1.3
      Then smoothstep(low, high, value) agrees with the reference
      And smoothstep(low, high, value) + smoothstep(low, high, low + high - value) = 1
      """
    And "The falloff goes by the angle from the axis, at any distance" holds for 100 inputs:
      """
      Given M ← any translation * any rotation
      And angle ← any of [any number from 0.1 to 3.1, any number from 0.01 to 0.1]
      And inner ← angle * any of [any number from 0.1 to 0.9, any number from 0.1 to 0.9, 0, 1]
      And spot ← spot_light(M * point(0, 0, 0), M * point(0, any positive, 0), inner, angle, any color)
      And p ← M * rotation_z(angle * any number from -1.2 to 1.2) * point(0, any of [1, 0.01, 7, 1000], 0)
      Then falloff_at(spot, p) agrees with the reference
      """
    And "Settings that are left out have their usual values" holds for 2 inputs:
      """
      Then defaults_of("spotlight") agrees with the reference
      And defaults_of("spotlight of angle 1") agrees with the reference
      """
