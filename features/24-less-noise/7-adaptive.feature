@chapter-24
Feature: Adaptive sampling

  Background: These have the brightnesses 2, 4, 9 and 1.
    Given four ← statistics([color(1, 2, 3), color(4, 4, 4), color(9, 8, 10), color(3, 0, 0)])

  @for:RunningStatistics.standardError
  Scenario: The samples' variance says how good their mean is
    Hint: The variance divides by count - 1, and the error's square divides that by count.
    Then standard_error(four) = 1.77951

  @for:RunningStatistics.standardError
  Scenario: Equal samples have no error, however they are rounded
    Hint: The root of a tiny negative number is NaN.
    Given c ← color(0.1, 0.1, 0.1)
    Then standard_error(statistics([c, c, c])) = 0

  @for:RunningStatistics.hasConverged
  Scenario: A bright pixel may have a larger error
    Hint: The mean is 4 here, and its root is 2.
    Then has_converged(four, 0.9) is true
    And has_converged(four, 0.88) is false

  @for:RunningStatistics.hasConverged
  Scenario: Black can converge, but one sample says nothing
    Given black ← color(0, 0, 0)
    Then has_converged(statistics([black, black]), 0.01) is true
    And has_converged(statistics([black]), 0.01) is false

  @for:estimatePixel
  Scenario: A plain pixel stops after one run, and a noisy one goes on
    Hint: estimatePixel grows here. Ask hasConverged after each RUN. The last number counts the samples.
    Given grey ← color(1, 1, 1)
    And noisy ← [color(0, 0, 0), color(2, 2, 2)]
    Then adaptive_pixel([grey], 100, 0.22) = [grey, 8]
    And adaptive_pixel(noisy, 100, 0.22) = [grey, 24]
    And adaptive_pixel(noisy, 100, 0.01) = [grey, 100]

  @property @for:RunningStatistics.standardError @for:RunningStatistics.hasConverged @for:estimatePixel
  Scenario: Any pixel stops when its error is small enough
    Hint: More samples may be added after the error has been asked for. A request that is not
    adaptive never stops early.
    Then "The error follows the samples so far" holds for 100 inputs:
      """
      Given s ← statistics(any list of 2 to 8: any of [any color, any color, any sample_color])
      And tolerance ← any fraction * any of [0.3, 1, 30]
      Then [standard_error(s), has_converged(s, tolerance)] agrees with the reference within 0.00001
      When add_sample(s, any color)
      Then [standard_error(s), has_converged(s, tolerance)] agrees with the reference within 0.00001
      """
    And "Fewer than two samples never converge" holds for 10 inputs:
      """
      Then has_converged(statistics(any list of 0 to 1: any sample_color), any positive) is false
      """
    And "A pixel stops only at the end of a run" holds for 80 inputs:
      """
      Given colors ← any list of 1 to 11: any color
      And count ← any integer from 1 to 60
      Then adaptive_pixel(colors, count, any number from 0.01 to 0.12) agrees with the reference
      And estimate_pixel(colors, 0, count) agrees with the reference
      """
