@chapter-02
Feature: Pixels

  @for:Canvas.pixelAt
  Scenario: A new canvas is black
    Given c ← canvas(7, 3)
    Then c.width = 7
    And c.height = 3
    And every pixel of c is color(0, 0, 0)

  @for:Canvas.writePixel @for:Canvas.pixelAt
  Scenario: A pixel gives back just what was written, even past 1
    Given c ← canvas(7, 3)
    When write_pixel(c, 5, 2, color(0.123, 1.5, -0.25))
    Then pixel_at(c, 5, 2) = color(0.123, 1.5, -0.25)

  @for:Canvas.writePixel @for:Canvas.pixelAt
  Scenario Outline: No two pixels of a <shape> canvas share their storage
    Hint: A row is width pixels long, and a pixel is three numbers. Is height in your index?
    Given c ← canvas(<width>, <height>)
    When write_pixel(c, 0, 1, color(0.1, 0.2, 0.3))
    And write_pixel(c, 1, 0, color(0.4, 0.5, 0.6))
    And write_pixel(c, <width> - 1, <height> - 1, color(0.7, 0.8, 0.9))
    Then pixel_at(c, 0, 1) = color(0.1, 0.2, 0.3)
    And pixel_at(c, 1, 0) = color(0.4, 0.5, 0.6)
    And pixel_at(c, <width> - 1, <height> - 1) = color(0.7, 0.8, 0.9)
    And pixel_at(c, 0, 0) = color(0, 0, 0)
    And pixel_at(c, <width> - 1, <height> - 2) = color(0, 0, 0)
    And pixel_at(c, <width> - 2, <height> - 1) = color(0, 0, 0)

    Examples:
      | shape | width | height |
      | wide  | 4     | 3      |
      | tall  | 3     | 5      |

  @for:Canvas.writePixel
  Scenario: Drawing off the edge does nothing
    Hint: A pixel past the end of one row lands in the next. Ask this.contains(x, y) first.
    Given c ← canvas(4, 3)
    When write_pixel(c, 4, 0, color(1, 1, 1))
    And write_pixel(c, -1, 1, color(1, 1, 1))
    And write_pixel(c, 0, 3, color(1, 1, 1))
    And write_pixel(c, 2, -1, color(1, 1, 1))
    Then every pixel of c is color(0, 0, 0)

  @for:toByte
  Scenario Outline: The channel <channel> is stored as the nearest byte, <byte>
    Hint: Scale by 255 and round to the nearest whole number: neither always down nor always up.
    Then to_byte(<channel>) = <byte>

    Examples:
      | channel | byte |
      | 0       | 0    |
      | 0.25    | 64   |
      | 0.75    | 191  |
      | 1       | 255  |

  @for:toByte
  Scenario Outline: The channel <channel> is beyond the scale, and stays at <byte>
    Hint: A byte wraps round: 260 is stored as 4, and a white highlight turns blue. Clamp first.
    Then to_byte(<channel>) = <byte>

    Examples:
      | channel | byte |
      | 1.02    | 255  |
      | 40      | 255  |
      | -0.3    | 0    |

  @property @for:Canvas.writePixel @for:Canvas.pixelAt @for:toByte
  Scenario: Any pixel of any canvas can be written and read
    Hint: Round x and y down. A canvas keeps the numbers of a colour as they are, and each canvas
    keeps its own.
    Then "Writing changes one pixel at most" holds for 120 inputs:
      """
      Given c ← canvas(any integer from 1 to 5, any integer from 1 to 5)
      And other ← canvas(c.width, c.height)
      And paint ← any wild_color
      When before ← pixel_at(c, 0, 0)
      And write_pixel(c, any integer from -2 to 5, any integer from -2 to 5, paint)
      And write_pixel(c, any number from -1 to 4, any number from -1 to 4, any color)
      And write_pixel(c, 0, any integer from 0 to 1, any wild_color)
      Then [pixels_of(c), pixel_at(other, 0, 0)] agrees with the reference
      """
    And "A place within a pixel reads that pixel" holds for 60 inputs:
      """
      Given c ← canvas_of(3, 2, any list of 5 to 6: any color)
      Then pixel_at(c, any number from 0.01 to 2.99, any number from 0.01 to 1.99) agrees with the reference
      """
    And "A large canvas reaches its last pixel" holds for 4 inputs:
      """
      Given c ← canvas(any integer from 260 to 400, any integer from 260 to 400)
      When write_pixel(c, c.width - 1, c.height - 1, any color)
      Then [pixel_at(c, c.width - 1, c.height - 1), pixel_at(c, 0, 0)] agrees with the reference
      """
    And "Any channel has its byte" holds for 200 inputs:
      """
      Then to_byte(any of [any channel, any number from -0.01 to 0.01, any number from 0.99 to 1.01, any number * any magnitude * 100000]) agrees with the reference
      """
