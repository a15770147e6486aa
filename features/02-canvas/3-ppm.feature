@chapter-02 @for:canvasToPpm
Feature: Saving a canvas as PPM

  Scenario: The header gives the kind of file, the width, the height and the top of the scale
    When ppm ← canvas_to_ppm(canvas(4, 9))
    Then lines 1-3 of ppm are
      """
      P3
      4 9
      255
      """

  Scenario: Each row of pixels is a line of bytes, the top row first
    Given c ← canvas(3, 2)
    When write_pixel(c, 0, 0, color(1, 0.2, 0))
    And write_pixel(c, 2, 1, color(0.25, 0.4, 0.6))
    Then lines 4-5 of canvas_to_ppm(c) are
      """
      255 51 0 0 0 0 0 0 0
      0 0 0 0 0 0 64 102 153
      """

  Scenario: Channels beyond the scale are clamped in the file
    Hint: Send every channel through toByte.
    Given c ← canvas(1, 1)
    When write_pixel(c, 0, 0, color(1.3, -2, 0.2))
    Then lines 4-4 of canvas_to_ppm(c) are
      """
      255 0 51
      """

  Scenario: A long row is broken between numbers, and the next row starts a new line
    Hint: Before you add a number, ask whether it and its space would take the line past 70.
    Given c ← canvas(13, 2)
    When every pixel of c is set to color(0.4, 0.6, 1)
    Then lines 4-7 of canvas_to_ppm(c) are
      """
      102 153 255 102 153 255 102 153 255 102 153 255 102 153 255 102 153
      255 102 153 255 102 153 255 102 153 255 102 153 255 102 153 255 102
      153 255 102 153 255
      102 153 255 102 153 255 102 153 255 102 153 255 102 153 255 102 153
      """

  Scenario: A line may be exactly 70 characters long, but not 71
    Hint: The limit counts the spaces between numbers. There is none at the end of a line.
    Given c ← canvas(12, 2)
    When write_pixel(c, 0, 0, color(0.2, 0, 0))
    Then lines 4-7 of canvas_to_ppm(c) are
      """
      51 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
      0
      0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
      0
      """

  Scenario: A row of exactly 70 characters needs no break
    Given c ← canvas(11, 1)
    When write_pixel(c, 0, 0, color(1, 1, 0.2))
    Then lines 4-4 of canvas_to_ppm(c) are
      """
      255 255 51 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
      """

  Scenario: The last line ends with a newline, like the others
    Then canvas_to_ppm(canvas(2, 2)) ends with a newline character
    And canvas_to_ppm(canvas(1, 1)) = "P3\n1 1\n255\n0 0 0\n"

  @property @for:canvasToPpm
  Scenario: Any canvas can be written as a PPM file
    Hint: A line takes as many numbers as fit in 70 characters, and each row of pixels starts a new
    one.
    Then "Any canvas has its text" holds for 200 inputs:
      """
      Given paints ← any list of 1 to 4: any of [any color, any wild_color, WHITE, BLACK, any color * 0.05]
      And c ← canvas_of(any of [any integer from 1 to 14, any integer from 10 to 40], any integer from 1 to 3, paints)
      Then canvas_to_ppm(c) agrees with the reference
      """
