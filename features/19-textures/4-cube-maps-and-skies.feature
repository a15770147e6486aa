@chapter-19
Feature: Cube maps and skies

  @for:faceFromPoint
  Scenario Outline: The largest coordinate chooses the face
    Hint: Compare the sizes with Math.abs, and then look at the sign.
    Then face_from_point(<point>) = "<face>"

    Examples:
      | point                 | face  |
      | point(0.4, -0.3, 0.1) | right |
      | point(-3, 2, 2.5)     | left  |
      | point(-0.2, 0.6, 0.5) | up    |
      | point(0.9, -1, 0.2)   | down  |
      | point(0.1, -0.2, 0.3) | front |
      | point(0.99, 0.5, -1)  | back  |

  @for:cubeUv
  Scenario Outline: Each face is the right way round from inside, on a cube of any size
    Hint: Stand at the origin and face +z. Turn left or right, or tip your head up or down.
    Then cube_uv_<face>(point(<x>, <y>, <z>)) = [<u>, <v>]
    And cube_uv_<face>(point(3 * <x>, 3 * <y>, 3 * <z>)) = [<u>, <v>]

    Examples:
      | face  | x   | y    | z    | u   | v   |
      | front | 0.6 | -0.2 | 1    | 0.8 | 0.4 |
      | back  | 0.6 | -0.2 | -1   | 0.2 | 0.4 |
      | left  | -1  | -0.2 | 0.6  | 0.8 | 0.4 |
      | right | 1   | -0.2 | 0.6  | 0.2 | 0.4 |
      | up    | 0.6 | 1    | -0.2 | 0.8 | 0.6 |
      | down  | 0.6 | -1   | -0.2 | 0.8 | 0.4 |

  @for:cubeUv
  Scenario: Neighbouring textures meet along their edges
    Hint: The walls run left, front, right, back. The lid sits on the front, and the floor hangs below it.
    Then cube_uv_left(point(-1, 0.4, 1)) = [1, 0.7]
    And cube_uv_front(point(-1, 0.4, 1)) = [0, 0.7]
    And cube_uv_right(point(1, 0.4, -1)) = [1, 0.7]
    And cube_uv_back(point(1, 0.4, -1)) = [0, 0.7]
    And cube_uv_up(point(0.4, 1, 1)) = [0.7, 0]
    And cube_uv_down(point(0.4, -1, 1)) = [0.7, 1]

  @for:CubeMap.colorAt
  Scenario: Each face has a texture of its own
    Hint: These test textures show u as red, v as green, and their own number as blue.
    Given left ← test_uv_pattern(1)
    And front ← test_uv_pattern(2)
    And right ← test_uv_pattern(3)
    And die ← cube_map(left, front, right, test_uv_pattern(4), test_uv_pattern(5), test_uv_pattern(6))
    Then pattern_at(die, point(1, 0.4, -0.8)) = color(0.9, 0.7, 3)
    And pattern_at(die, point(0, -1, 0.5)) = color(0.5, 0.75, 6)

  @for:skyColor
  Scenario: A sky is a colour, or a pattern on the ball of radius 1
    Hint: paintAt takes either, and sees to a pattern's transform.
    Given turned ← test_pattern()
    And turned.transform ← rotation_z(π)
    Then sky_color(color(0.2, 0.4, 0.9), vector(0, 1, 0)) = color(0.2, 0.4, 0.9)
    And sky_color(test_pattern(), vector(2, -3, 6)) = color(2/7, -3/7, 6/7)
    And sky_color(turned, vector(2, -3, 6)) = color(-2/7, 3/7, 6/7)

  @for:colorAt
  Scenario Outline: A ray that hits nothing sees the sky, wherever it starts
    Hint: The sky shows with the BVH and with brute force alike.
    Given w ← default_world()
    And w.brute_force ← <brute force>
    And away ← ray(point(40, 50, 60), vector(0.6, 0, 0.8))
    And towards ← ray(point(0, 0, 5), vector(0, 0, -1))
    Then color_at(w, away) = color(0, 0, 0)
    When w.sky ← test_pattern()
    Then color_at(w, away) = color(0.6, 0, 0.8)
    And color_at(w, towards) = color(0.08, 0.1, 0.06)

    Examples:
      | brute force |
      | true        |
      | false       |

  @property @for:faceFromPoint @for:cubeUv @for:CubeMap.colorAt @for:skyColor @for:colorAt
  Scenario: Any direction has its face and its sky
    Hint: Only the direction from the origin counts, and not the distance. A ray that has no bounces
    left still sees the sky.
    Then "The largest coordinate chooses the face, however small it is" holds for 80 inputs:
      """
      Then face_from_point(any zoom * any point) agrees with the reference
      """
    And "Each face's texture is the same on a cube of any size" holds for 30 inputs:
      """
      Given k ← any positive * any magnitude
      And a ← k * any number from -0.99 to 0.99
      And b ← k * any number from -0.99 to 0.99
      Then [cube_uv_front(point(a, b, k)), cube_uv_back(point(a, b, -k))] agrees with the reference
      And [cube_uv_right(point(k, a, b)), cube_uv_left(point(-k, a, b))] agrees with the reference
      And [cube_uv_up(point(a, k, b)), cube_uv_down(point(a, -k, b))] agrees with the reference
      """
    And "A cube map can be a pattern or a sky" holds for 50 inputs:
      """
      Given box ← any cube_map
      Then pattern_at(box, any point) agrees with the reference
      And sky_color(any of [box, any paint], any direction * any magnitude) agrees with the reference
      """
    And "The sky shows past shapes, in mirrors and through glass" holds for 30 inputs:
      """
      Given w ← world(objects=any list of 0 to 1: sphere(material=any of [any mirror, any glass]), lights=any list of 0 to 2: any light)
      And w.brute_force ← any boolean
      And w.sky ← any of [any color, test_pattern(transform=any placement)]
      Then color_at(w, any ray, any integer from 0 to 2) agrees with the reference
      When w.sky ← any color
      Then color_at(w, ray(point(0, 0, 3), vector(0, 0, 1))) = w.sky
      """
