@chapter-21
Feature: Distance fields

  Background: Two balls overlap. The left one reaches from x = -2 to 2, and the right one from 1 to 7.
    Given left ← sphere_field(2)
    And right ← placed_field(sphere_field(3), translation(4, 0, 0))

  @for:SphereField.distanceAt
  Scenario: A distance is below 0 inside
    Then distance_at(left, point(2, -3, 6)) = 5
    And distance_at(left, point(0, 0.5, 0)) = -1.5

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

  @for:PlacedField.distanceAt
  Scenario: A field can be moved and enlarged
    Hint: Take the point in with the inverse. A distance in there is leastStretch times as long out here.
    Given large ← placed_field(left, translation(0, 9, 0) * rotation_z(1) * scaling(3, 3, 3))
    Then distance_at(right, point(4, 0, 8)) = 5
    And distance_at(large, point(0, 9, 10)) = 4

  @for:PlacedField.distanceAt
  Scenario: A squashed field underestimates the distance, which is safe
    Given flat ← placed_field(left, scaling(1, 0.25, 1))
    Then distance_at(flat, point(0, 1.5, 0)) = 1
    And distance_at(flat, point(6, 0, 0)) = 1

  @for:CombinedField.distanceAt
  Scenario Outline: The operations of chapter 16 are a minimum and a maximum
    Hint: Negating a field turns it inside out. A difference is the overlap with that.
    Given both ← combined_field("<operation>", left, right)
    Then distance_at(both, point(-1.5, 0, 0)) = <in left>
    And distance_at(both, point(1.25, 0, 0)) = <in both>
    And distance_at(both, point(6, 0, 0)) = <in right>

    Examples:
      | operation    | in left | in both | in right |
      | union        | -0.5    | -0.75   | -1       |
      | intersection | 2.5     | -0.25   | 4        |
      | difference   | -0.5    | 0.25    | 4        |

  @for:smoothMin
  Scenario Outline: A smooth minimum dips where the two are close
    Hint: With h = blend - |a - b|, but not below 0, the dip is h² / (4 · blend).
    Then smooth_min(<a>, <b>, 2.5) = <result>

    Examples:
      | a   | b   | result |
      | 1   | 5   | 1      |
      | 3   | 0.5 | 0.5    |
      | 1   | 1   | 0.375  |
      | 0.5 | -1  | -1.1   |

  @for:RepeatedField.distanceAt
  Scenario Outline: A row has a first copy and a last one
    Hint: Copy n is n steps further on, so ask the field about the point n steps back.
    Given row ← repeated_field(left, vector(10, 0, 0), 1000)
    Then distance_at(row, <point>) = <distance>

    Examples:
      | point              | distance |
      | point(-20, 0, 0)   | 18       |
      | point(33, 4, 0)    | 3        |
      | point(37, 0, 4)    | 3        |
      | point(10010, 0, 0) | 18       |
