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

  @property @for:viewTransform
  Scenario: Any eye can look at any point
    Hint: Normalise forward and up, and nothing else. The target may be very near or very far, and
    up may lean any way.
    Then "The eye goes to the origin, and looks along -z" holds for 160 inputs:
      """
      Given eye ← any of [any point, any zoom * any point]
      And gaze ← any direction * any of [1, 1, 1000, 0.001]
      And up ← any direction * any magnitude
      And assuming magnitude(cross(normalize(gaze), normalize(up))) > 0.001
      When view ← view_transform(eye, eye + gaze, up)
      Then view agrees with the reference
      And view * eye = point(0, 0, 0)
      And view * normalize(gaze) = vector(0, 0, -1)
      """
    And "An eye may look almost straight up or down" holds for 20 inputs:
      """
      Given target ← point(any nonzero * 0.01, any sign * 5, any number * 0.01)
      Then view_transform(point(0, 0, 0), target, vector(0, 1, 0)) agrees with the reference
      """
