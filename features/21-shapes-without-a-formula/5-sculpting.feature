@chapter-21
Feature: Sculpting with fields

  Background: Two balls overlap. The left one reaches from x = -2 to 2, and the right one from 1 to 7.
    Given left ← sphere_field(2)
    And right ← placed_field(sphere_field(3), translation(4, 0, 0))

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

  @for:march @for:smoothMin
  Scenario: A smooth union bridges a gap
    Hint: At 3 above the middle the balls are each 1.25 away, which is just the dip.
    Given far ← placed_field(sphere_field(3.75), translation(8, 0, 0))
    And drops ← field_shape(smooth_union(sphere_field(3.75), far, 5))
    Then distances(intersect(drops, ray(point(4, 10, 0), vector(0, -1, 0)))) = [7, 13]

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

  @property @for:PlacedField.distanceAt @for:CombinedField.distanceAt @for:smoothMin @for:RepeatedField.distanceAt
  Scenario: Any fields can be placed, combined and repeated
    Hint: A transform may mirror or shear, and copies may overlap or be lopsided. A field may be
    inside any other.
    Then "A placed field" holds for 50 inputs:
      """
      Given inner ← any field
      And f ← placed_field(inner, any transform)
      And p ← any point
      Then distance_at(f, p) agrees with the reference
      """
    And "Two fields combined" holds for 60 inputs:
      """
      Given f ← combined_field(any operation, any primitive_field, any field)
      And p ← any near_point
      Then distance_at(f, p) agrees with the reference
      """
    And "A smooth minimum is never above the minimum, and takes its numbers in either order" holds for 80 inputs:
      """
      Given k ← any of [1, 1, 1000, 0.001]
      And a ← any number * k
      And b ← a + any number from -2 to 2 * k
      And blend ← any positive * k
      When least ← smooth_min(a, b, blend)
      Then least agrees with the reference
      And least < min(a, b) + 0.000001
      And smooth_min(b, a, blend) = least
      """
    And "A row of copies" holds for 80 inputs:
      """
      Given inner ← any of [any primitive_field, any placed_field]
      And step ← any direction
      And row ← repeated_field(inner, step, any of [1, 2, 5, 1000000])
      And p ← any point + step * any number from -1 to 6
      Then distance_at(row, p) agrees with the reference
      """
    And "A sculpted shape is hit where its distance is 0" holds for 24 inputs:
      """
      Given f ← any field
      And r ← ray_through(any far_point, point(0, 0, 0))
      When xs ← intersect(field_shape(f), r)
      And assuming xs is not empty
      Then distance_at(f, position(r, xs[0].t)) = 0
      """
