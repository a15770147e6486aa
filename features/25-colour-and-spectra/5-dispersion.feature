@chapter-25
Feature: Dispersion

  @for:indexAt
  Scenario: Flint glass bends blue more than red
    Hint: From the F line to the C line, the index falls by (index - 1) / abbe.
    Then index_at(1.62, 36, 587.6) = 1.62
    And index_at(1.62, 36, 486.1) - index_at(1.62, 36, 656.3) = 0.62 / 36
    And index_at(1.62, 36, 400) = 1.65023
