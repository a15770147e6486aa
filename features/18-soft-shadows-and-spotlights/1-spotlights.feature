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
