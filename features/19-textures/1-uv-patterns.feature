@chapter-19
Feature: UV patterns and image textures

  Background: In this image, the texel at (x, y) has the colour (x, y, xy).
    Given row0 ← [color(0, 0, 0), color(1, 0, 0), color(2, 0, 0), color(3, 0, 0)]
    And row1 ← [color(0, 1, 0), color(1, 1, 1), color(2, 1, 2), color(3, 1, 3)]
    And row2 ← [color(0, 2, 0), color(1, 2, 2), color(2, 2, 4), color(3, 2, 6)]
    And rows ← [row0, row1, row2]
    And red ← color(1, 0, 0)
    And blue ← color(0, 0, 1)

  @for:UvCheckers.colorAt
  Scenario Outline: A board of 5 by 3 squares changes colour at every edge
    Hint: Count the whole squares to the left and below. An even total is colour a.
    Then uv_pattern_at(uv_checkers(5, 3, red, blue), <u>, <v>) = <color>

    Examples:
      | u    | v    | color |
      | 0    | 0    | red   |
      | 0.19 | 0.32 | red   |
      | 0.21 | 0.32 | blue  |
      | 0.19 | 0.34 | blue  |
      | 0.21 | 0.34 | red   |
      | 0.7  | 0.9  | blue  |

  @for:UvAlignCheck.colorAt
  Scenario Outline: The test card marks its corners and nothing else
    Hint: v runs up, so the upper corners have v above 0.8.
    Given main ← color(1, 1, 1)
    And upper_right ← color(1, 1, 0)
    And bottom_left ← color(0, 1, 0)
    And card ← uv_align_check(main, red, upper_right, bottom_left, blue)
    Then uv_pattern_at(card, <u>, <v>) = <color>

    Examples:
      | u    | v    | color       |
      | 0.19 | 0.81 | red         |
      | 0.81 | 0.81 | upper_right |
      | 0.19 | 0.19 | bottom_left |
      | 0.81 | 0.19 | blue        |
      | 0.2  | 0.95 | main        |
      | 0.8  | 0.95 | main        |
      | 0.2  | 0.05 | main        |
      | 0.8  | 0.05 | main        |
      | 0.05 | 0.8  | main        |
      | 0.95 | 0.2  | main        |

  @for:UvImage.colorAt
  Scenario Outline: An image gives its nearest texel
    Hint: Row 0 is the top, where v is 1. Round to the nearest texel, not down.
    Then uv_pattern_at(uv_image(rows), <u>, <v>) = color(<x>, <y>, <x> * <y>)

    Examples:
      | u   | v   | x | y |
      | 0   | 1   | 0 | 0 |
      | 1   | 0   | 3 | 2 |
      | 0.6 | 0.9 | 2 | 0 |
      | 0.4 | 0.2 | 1 | 2 |

  @for:UvImage.colorAt
  Scenario: An image can come from a PPM file
    Given ppm ← a file containing:
      """
      P3
      2 2
      50
      50 0 0    10 20 30
      0 0 50    0 0 0
      """
    And texture ← uv_image(canvas_from_ppm(ppm))
    Then uv_pattern_at(texture, 0.9, 0.8) = color(0.2, 0.4, 0.6)
    And uv_pattern_at(texture, 0.1, 0.3) = blue

  @for:bilinear
  Scenario Outline: Between texels, the four nearest are interpolated
    Hint: Mix the upper two and the lower two by x, and then those results by y.
    Then bilinear(rows, <x>, <y>) = color(<x>, <y>, <x> * <y>)

    Examples:
      | x    | y   |
      | 2    | 1   |
      | 1.25 | 0   |
      | 2.75 | 1.4 |

  @for:bilinear
  Scenario: Before the first texel comes the last one
    Hint: Math.floor(-0.25) is -1, and Math.trunc(-0.25) is 0. pixelAt wraps round by itself.
    Then bilinear(rows, -0.25, -0.4) = color(0.75, 0.8, 0.6)

  @for:UvImage.colorAt
  Scenario: An image can be filtered, and tiled
    Hint: Let placeAmong find x and y. It knows whether the texture is tiled.
    Then uv_pattern_at(bilinear_image(rows), 0.6, 0.9) = color(1.8, 0.2, 0.36)
    And uv_pattern_at(tiled_image(rows), 0, 0.5) = color(1.5, 1, 1.5)

  @property @for:UvCheckers.colorAt @for:UvAlignCheck.colorAt @for:bilinear @for:UvImage.colorAt
  Scenario: Any texture has a colour at any place
    Hint: A texture need not be square. Read this.bitmap and this.filter on every call: they change
    with the mipmap level.
    Then "A board of any size alternates" holds for 60 inputs:
      """
      Given board ← uv_checkers(any integer from 1 to 30, any integer from 1 to 9, WHITE, BLACK)
      Then uv_pattern_at(board, any fraction, any fraction) agrees with the reference
      """
    And "The test card's corners reach 0.2 from the edges" holds for 100 inputs:
      """
      Given card ← uv_align_check(WHITE, color(1, 0, 0), color(1, 1, 0), color(0, 1, 0), color(0, 0, 1))
      And u ← any of [any fraction, 0.2 + any margin, 0.8 + any margin]
      And v ← any of [any fraction, 0.2 + any margin, 0.8 + any margin]
      Then uv_pattern_at(card, u, v) agrees with the reference
      """
    And "Four texels are mixed, across the edges too" holds for 40 inputs:
      """
      Then bilinear(pixels_of(any image), any number, any number) agrees with the reference
      """
    And "An image is read by its own filter, at any level of its mipmap" holds for 70 inputs:
      """
      Given picture ← any image
      And texture ← any of [uv_image(picture), bilinear_image(picture), tiled_image(picture), tiled_nearest_image(picture)]
      And u ← any number from 0.001 to 0.999
      And v ← any number from 0.001 to 0.999
      Then [uv_pattern_at(texture, u, v), at_mipmap_level(1, texture, u, v), uv_pattern_at(texture, v, u)] agrees with the reference
      """
