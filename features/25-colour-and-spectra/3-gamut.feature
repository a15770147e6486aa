@chapter-25
Feature: Colours that a screen cannot show

  @for:scaledDown
  Scenario: Scaling keeps the hue of a colour that is too bright
    Hint: A colour that fits must not be made brighter.
    Then scaled_down(color(1, 4, -0.4)) = color(0.25, 1, 0)
    And scaled_down(color(0.1, 0.4, 0.2)) = color(0.1, 0.4, 0.2)

  @for:desaturated
  Scenario Outline: Desaturating keeps its luminance
    Hint: The channel that needs the longest move towards grey decides for all three.
    Then desaturated(color(<light>)) = color(<shown>)

    Examples:
      | light | shown |
      | 0.1, 0.4, 0.2 | 0.1, 0.4, 0.2 |
      | 2, 0.3, -0.05 | 1, 0.54647, 0.4531 |
      | 0.2, -0.1, 1.2 | 0.10969, 0, 0.47534 |
      | 0.1, 0.5, -0.3 | 0.21741, 0.43481, 0 |
      | 3, 2, 0.5 | 1, 1, 1 |
      | 0.1, -0.5, 0.1 | 0, 0, 0 |

  @property @for:scaledDown @for:desaturated
  Scenario: Any colour can be brought within the gamut
    Hint: Several channels may be out of range at once, on either side, and the colour may be grey
    already.
    Then "Scaling" holds for 100 inputs:
      """
      Given c ← any linear_color
      Then scaled_down(c) agrees with the reference
      """
    And "Desaturating" holds for 160 inputs:
      """
      Given c ← any linear_color
      When shown ← desaturated(c)
      Then shown agrees with the reference within 0.00001
      And desaturated(shown) = shown
      """
