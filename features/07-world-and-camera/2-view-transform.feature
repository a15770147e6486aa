@chapter-07 @for:viewTransform
Feature: Placing the eye

  Scenario: An eye that already looks along -z only has to be moved to the origin
    Hint: It is the world that moves, so it moves by minus the eye's position.
    When view ← view_transform(point(1, 2, 3), point(1, 2, -5), vector(0, 1, 0))
    Then view = translation(-1, -2, -3)

  Scenario: The length of the up vector does not matter
    Hint: Normalise up before you cross it.
    Then view_transform(point(0, 0, 0), point(0, 0, -1), vector(0, 7, 0)) = identity_matrix

  Scenario: The world is moved first and turned afterwards
    Hint: The rows of the turn are left, true up and minus forward. The translation acts before it.
    When view ← view_transform(point(1, 2, 3), point(4, 2, 7), vector(0, 1, 0))
    Then view * point(1, 2, 3) = point(0, 0, 0)
    And view * point(4, 2, 7) = point(0, 0, -5)
    And view is the following 4x4 matrix:
      | -0.8 | 0 | 0.6  | -1 |
      | 0    | 1 | 0    | -2 |
      | -0.6 | 0 | -0.8 | 3  |
      | 0    | 0 | 0    | 1  |

  Scenario: An eye that looks down gets a true up that leans forward
    Hint: True up is left crossed with forward. Use both just as they come: left is shorter than 1
    here, and scenes that readers share are framed for that.
    When view ← view_transform(point(0, 0, 0), point(0, -3, 4), vector(0, 1, 0))
    Then view is the following 4x4 matrix:
      | -0.8 | 0    | 0    | 0 |
      | 0    | 0.64 | 0.48 | 0 |
      | 0    | 0.6  | -0.8 | 0 |
      | 0    | 0    | 0    | 1 |
