@chapter-25
Feature: Dispersion

  @for:indexAt
  Scenario: Flint glass bends blue more than red
    Hint: From the F line to the C line, the index falls by (index - 1) / abbe.
    Then index_at(1.62, 36, 587.6) = 1.62
    And index_at(1.62, 36, 486.1) - index_at(1.62, 36, 656.3) = 0.62 / 36
    And index_at(1.62, 36, 400) = 1.65023

  @property @for:indexAt
  Scenario: Any glass disperses by its Abbe number
    Then "The index is as given at the D line, and falls from blue to red" holds for 80 inputs:
      """
      Given index ← any refractive_index
      And abbe ← any of [any number from 20 to 90, any number from 2 to 20]
      Then index_at(index, abbe, 587.6) = index
      And index_at(index, abbe, 486.1) - index_at(index, abbe, 656.3) = (index - 1) / abbe
      And index_at(index, abbe, any wavelength) agrees with the reference within 0.0001
      """
