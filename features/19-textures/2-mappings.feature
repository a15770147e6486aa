@chapter-19
Feature: Texture mappings

  @for:fraction
  Scenario: A fraction is never below 0
    Hint: In JavaScript, -2.25 % 1 is -0.25. Take away the floor instead.
    Then fraction(3.25) = 0.25
    And fraction(-2.25) = 0.75
    And fraction(-4) = 0

  @for:planarMap
  Scenario: A floor is tiled, on both sides of the origin
    Hint: u comes from x and v from z, both by way of fraction.
    Then planar_map(point(2.3, 7, 5.6)) = [0.3, 0.6]
    And planar_map(point(-2.3, 0, -0.1)) = [0.7, 0.9]

  @for:cylindricalMap
  Scenario Outline: Seen from outside a cylinder, u runs to the right
    Hint: Math.atan2(x, z) is the angle from +z towards +x, and u falls as it grows.
    When (u, v) ← cylindrical_map(<point>)
    Then u = <u>
    And v = <v>

    Examples:
      | point               | u     | v   |
      | point(1, 0.3, -1)   | 0.125 | 0.3 |
      | point(5, 2.6, 0)    | 0.25  | 0.6 |
      | point(0, -0.2, 1)   | 0.5   | 0.8 |
      | point(-√3, -3.9, 1) | 2/3   | 0.1 |

  @for:sphericalMap
  Scenario Outline: On a globe of any size, v goes by the angle and not by the height
    Hint: The angle above the equator is atan2(y, the distance from the y axis).
    Then spherical_map(<point>) = [<u>, <v>]

    Examples:
      | point              | u       | v    |
      | point(1, 0, 0)     | 0.25    | 0.5  |
      | point(3, 5, 4)     | 0.39758 | 0.75 |
      | point(-1, -√6, -1) | 0.875   | 1/6  |

  @for:sphericalMap
  Scenario: The poles are the top and the bottom of the texture
    When (u, top) ← spherical_map(point(0, 2, 0))
    And (u, bottom) ← spherical_map(point(0, -0.1, 0))
    Then top = 1
    And bottom = 0

  @for:TextureMap.colorAt
  Scenario: A texture map is a pattern like any other
    Hint: The test texture's red is u, and its green is v.
    Given label ← texture_map(test_uv_pattern(), cylindrical_map)
    And can ← cylinder() with:
      | transform | translation(5, 0, 0) * scaling(1, 10, 1) |
    Then pattern_at(label, point(1, 0.3, 0)) = color(0.25, 0.3, 0)
    And pattern_at_shape(label, can, point(4, 7, 0)) = color(0.75, 0.7, 0)

  @property @for:fraction @for:planarMap @for:cylindricalMap @for:sphericalMap @for:TextureMap.colorAt
  Scenario: Any point has its UV coordinates
    Hint: A point may be on any side of the origin and at any distance from it. TextureMap.colorAt
    gets it in pattern space already.
    Then "Any number is a fraction above its floor" holds for 60 inputs:
      """
      Then fraction(any of [any number, any number * any magnitude, any integer from -3 to 3, any of [1e10, -1e10] + 0.25]) agrees with the reference
      """
    And "Each mapping works all round the origin" holds for 100 inputs:
      """
      Given p ← any zoom * any point
      Then [planar_map(p), cylindrical_map(p), spherical_map(p)] agrees with the reference
      """
    And "A texture moves with its pattern and its shape" holds for 60 inputs:
      """
      Given label ← any texture_map
      And shape ← group(sphere(transform=any placement), transform=any placement)[0]
      Then [pattern_at(label, any point), pattern_at_shape(label, shape, any point)] agrees with the reference
      """
