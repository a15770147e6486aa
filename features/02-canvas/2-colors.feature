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
