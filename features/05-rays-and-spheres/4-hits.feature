@chapter-05
Feature: What the eye sees

  Background:
    Given s ← sphere()

  @for:intersections
  Scenario: Intersections are put in order of t, as numbers
    Hint: sort() needs a comparator that returns a number, negative when its first argument goes
    first. With none it compares text, where 10 comes before 9; true and false do not work either.
    Then intersections(10:s, 9:s, 100:s, 2.5:s, 2.25:s) = [2.25, 2.5, 9, 10, 100]
    And intersections(10:s, 9:s) = [9, 10]

  @for:intersections
  Scenario: Those behind the origin are kept, and come first
    Hint: Chapter 11 counts the intersections behind the eye to know what the ray starts inside.
    Then intersections(4:s, -1:s, 0.5:s, -12:s) = [-12, -1, 0.5, 4]

  @for:hit
  Scenario: The hit is the nearest intersection
    Given near ← intersection(9, s)
    When xs ← intersections(30:s, near, 10:s)
    Then hit(xs) is the same object as near

  @for:hit
  Scenario: The hit is never behind the origin, however near that is
    Given ahead ← intersection(6, s)
    When xs ← intersections(8:s, -0.01:s, ahead, -5:s)
    Then hit(xs) is the same object as ahead

  @for:hit
  Scenario: The hit may be very near
    Hint: Anything ahead of the origin counts. Corners and thin glass need the short distances.
    Then hit(intersections(0.001:s, 2:s)) = 0.001

  @for:hit
  Scenario: With nothing ahead there is no hit
    Then hit(intersections(-3:s, -0.5:s)) is nothing
    And hit(intersections()) is nothing

  @property @for:intersections @for:hit
  Scenario: Any intersections can be sorted, and have a hit
    Hint: A t may be huge or tiny, and two may be very close together. Keep them all.
    Then "The hit is the first that is not behind the origin" holds for 200 inputs:
      """
      Given s ← sphere()
      And k ← any magnitude
      And offset ← any of [0, 0, 0, 1, 2000]
      And list ← any list of 0 to 11: intersection(offset + any number * k, s)
      When xs ← intersections(list)
      Then [xs, hit(xs)] agrees with the reference
      """
