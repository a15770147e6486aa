@chapter-02
Feature: Mixing light

  Background:
    Given amber ← color(0.9, 0.6, 0.1)
    And teal ← color(0.2, 0.7, 0.5)

  @for:Color.plus
  Scenario: Lights add up, and may go past 1
    Hint: Do not clamp here. A bright light that is dimmed later must come out right.
    Then amber + teal = color(1.1, 1.3, 0.6)
    And amber = color(0.9, 0.6, 0.1)

  @for:Color.minus
  Scenario: Light can be taken away, and may go below 0
    Then amber - teal = color(0.7, -0.1, -0.4)
    And amber = color(0.9, 0.6, 0.1)

  @for:Color.times
  Scenario: A number makes a light brighter or dimmer
    Then amber * 3 = color(2.7, 1.8, 0.3)
    And amber * 0.5 = color(0.45, 0.3, 0.05)

  @for:Color.hadamard
  Scenario: A surface reflects its own fraction of each channel
    Then amber * teal = color(0.18, 0.42, 0.05)
    And amber = color(0.9, 0.6, 0.1)

  @property @for:Color.plus @for:Color.minus @for:Color.times @for:Color.hadamard
  Scenario: Arithmetic works on any colours
    Hint: Each method makes a new colour, and clamps nothing: a channel may be below 0 or above 1.
    Then "Each channel is worked out by itself" holds for 200 inputs:
      """
      Given a ← any of [any wild_color, any color, BLACK, WHITE]
      And b ← any of [any wild_color, any color, BLACK, WHITE]
      And k ← any number * any magnitude
      Then [a + b, a - b, a * k, a * b] agrees with the reference
      And a + b - b = a
      """
    And "BLACK adds nothing, and WHITE reflects everything" holds for 10 inputs:
      """
      Given a ← any color
      Then a + BLACK = a
      And a * WHITE = a
      And [BLACK, WHITE] agrees with the reference
      """
