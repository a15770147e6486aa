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
