@chapter-04 @for:Transform.followedBy
Feature: Chains of transformations

  Background:
    Given stretch ← scaling(2, 3, 4)
    And turn ← rotation_z(π/2)
    And move ← translation(10, 20, 30)

  Scenario: In a product, the matrix nearest to the point acts first
    Then move * turn * stretch * point(1, 1, 1) = point(7, 22, 34)
    And stretch * turn * move * point(1, 1, 1) = point(-42, 33, 124)

  Scenario: In a chain, things happen in the order that they are written
    Hint: What happens next must end up on the left of the product, furthest from the point.
    Then followed_by(stretch, move) * point(1, 1, 1) = point(12, 23, 34)
    And followed_by(move, stretch) * point(1, 1, 1) = point(22, 63, 124)

  Scenario: A chain of three is the product in reverse
    Then followed_by(followed_by(stretch, turn), move) = move * turn * stretch

  @property @for:Transform.followedBy
  Scenario: Any transforms can be chained
    Hint: Make a new transform, and leave both of the old ones as they were.
    Then "A chain does its transforms in the order of reading" holds for 200 inputs:
      """
      Given first ← any transform
      And next ← any of [any transform, any zoom, any matrix4]
      And p ← any point
      When both ← followed_by(first, next)
      Then [both, followed_by(both, any transform)] agrees with the reference
      And both * p = next * (first * p)
      """
