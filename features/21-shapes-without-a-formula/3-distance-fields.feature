@chapter-21
Feature: Distance fields

  @for:SphereField.distanceAt
  Scenario: A distance is below 0 inside
    Given ball ← sphere_field(2)
    Then distance_at(ball, point(2, -3, 6)) = 5
    And distance_at(ball, point(0, 0.5, 0)) = -1.5

  @for:BoxField.distanceAt
  Scenario Outline: A box's nearest part is a face, an edge or a corner
    Hint: Outside, only the axes on which the point sticks out count. Inside, the nearest face does.
    Then distance_at(box_field(vector(2, 3, 4), <rounding>), <point>) = <distance>

    Examples:
      | rounding | point              | distance |
      | 0        | point(5, 1, -1)    | 3        |
      | 0        | point(-5, 7, 1)    | 5        |
      | 0        | point(3, -5, -6)   | 3        |
      | 0        | point(2.3, 0, 4.4) | 0.5      |
      | 0        | point(1.5, 0, 0)   | -0.5     |
      | 0        | point(0, -2.75, 0) | -0.25    |
      | 0        | point(0.5, 1, 3.9) | -0.1     |
      | 1        | point(3, -5, 9)    | 6        |
      | 1        | point(0, 0, 0)     | -2       |

  @for:TorusField.distanceAt
  Scenario: A torus is easy as a field
    Hint: Find how far the point is beyond the middle circle, and how far above it.
    Then distance_at(torus_field(2, 0.5), point(3, 4, -4)) = 4.5
    And distance_at(torus_field(2, 0.5), point(0, 0, 2)) = -0.5

  @for:CapsuleField.distanceAt
  Scenario Outline: A capsule's nearest part is its side or one of its ends
    Hint: A dot product says what fraction of the way along the segment the point is. Keep that between 0 and 1.
    Then distance_at(capsule_field(point(1, 2, 3), point(1, 8, 11), 0.5), <point>) = <distance>

    Examples:
      | point            | distance |
      | point(4, 5, 7)   | 2.5      |
      | point(1, 2, 1)   | 1.5      |
      | point(3, 11, 17) | 6.5      |

  @property @for:SphereField.distanceAt @for:BoxField.distanceAt @for:TorusField.distanceAt @for:CapsuleField.distanceAt
  Scenario: Any point has a distance from any simple solid
    Hint: The point may be inside, on an axis or far away. A capsule may be very short.
    Then "A sphere and a torus" holds for 60 inputs:
      """
      Given ball ← sphere_field(any positive)
      And ring ← torus_field(any positive, any number from 0.1 to 2)
      And p ← any of [any near_point, any point, any zoom * any point]
      Then [distance_at(ball, p), distance_at(ring, p)] agrees with the reference
      """
    And "A box, sharp or rounded" holds for 100 inputs:
      """
      Given reach ← vector(any number from 0.5 to 3, any number from 0.5 to 3, any number from 0.5 to 3)
      And block ← box_field(reach, any of [0, any number from 0 to 0.49])
      And p ← any of [any near_point, any point, any zoom * any point]
      Then distance_at(block, p) agrees with the reference
      """
    And "A capsule" holds for 80 inputs:
      """
      Given start ← any near_point
      And end ← start + any direction * any of [1, 1, 1000, 0.001]
      And rod ← capsule_field(start, end, any positive)
      And p ← any of [any point, start + (end - start) * any number from -1 to 2]
      Then distance_at(rod, p) agrees with the reference
      """
    And "A distance changes no faster than the point moves" holds for 60 inputs:
      """
      Given f ← any field
      And p ← any near_point
      And move ← any direction * 0.1
      Then abs(distance_at(f, p + move) - distance_at(f, p)) < magnitude(move) + 0.000001
      """
    And "Settings that are left out have their usual values" holds for 2 inputs:
      """
      Then defaults_of("sphere field") agrees with the reference
      And defaults_of("box field") agrees with the reference
      And defaults_of("torus field") agrees with the reference
      And defaults_of("torus field of radius 2") agrees with the reference
      """
