@chapter-21
Feature: Sphere tracing

  Where march wants a function, a list stands for a polynomial: [3, -1] is a distance of 3 - t.

  @for:march
  Scenario Outline: A march brackets the surface, in few steps
    Hint: Step by the greater of |distance| and minStep. The second row goes 0, 1.5, 2.25, 2.75, 3.25.
    When step ← march(<distance>, <from>, <to>, <min step>)
    Then step.tmin > <from> - 0.0001
    And step.tmin < 3.0001
    And step.tmax > 2.9999
    And step.tmax < <to> + 0.0001
    And cost_of_march(<distance>, <from>, <to>, <min step>) < 100

    Examples:
      | distance    | from | to  | min step |
      | [3, -1]     | 0    | 9   | 0.01     |
      | [1.5, -0.5] | 0    | 9   | 0.5      |
      | [-1.5, 0.5] | 0    | 9   | 0.01     |
      | [1.5, -0.5] | 1    | 9   | 0.3      |
      | [1.5, -0.5] | 0    | 3.1 | 0.5      |

  @for:march @stricter
  Scenario: A march slows down for a thin wall
    Hint: Ask for the distance again after every step. The first one would carry you past the wall.
    When step ← march(polynomial_with_roots([3, 3.2], 0.1), 0, 7, 0.005)
    Then step.tmin < 3.0001
    And step.tmax < 3.2

  @for:march
  Scenario: A march ends, even if it runs along the surface
    Hint: The last step stops at the end, so a surface just beyond it is not found.
    Then march([1.5, -0.5], 0, 2.9, 0.5) is nothing
    And march([0], 0, 5, 0.1) is nothing

  @for:march
  Scenario: A ray that starts inside marched glass knows it
    Hint: Inside, the distance is below 0, and the step must still go forwards.
    Given drop ← field_shape(sphere_field(2)) with:
      | material.refractive_index | 1.5 |
    And r ← ray(point(0, 0, 0.5), vector(0, 0, 1))
    And xs ← intersect(drop, r)
    When comps ← prepare_computations(xs[1], r, xs)
    Then distances(xs) = [-2.5, 1.5]
    And comps.inside is true
    And comps.n1 = 1.5
    And comps.n2 = 1

  @for:gradientOf
  Scenario: A distance grows fastest straight away from the surface
    Hint: The two measurements are two steps apart.
    Then gradient_of(sphere_field(2), point(2, -3, 6), 0.001) = vector(2, -3, 6) / 7

  @for:gradientOf
  Scenario: A long step smooths a gradient out
    Hint: Measure on both sides of the point, by the step that you are given.
    Then gradient_of(sphere_field(2), point(0, 1, 0), 4) = vector(0, 0.25, 0)

  @for:march @for:gradientOf
  Scenario: A marched torus agrees with the quartic
    Given ring ← field_shape(torus_field(3, 1))
    Then distances(intersect(ring, ray(point(6, 0.6, 8), vector(-0.3, 0, -0.4)))) = [12.4, 15.6, 24.4, 27.6]
    And normal_at(ring, point(2.28, -0.6, 3.04)) = vector(0.48, -0.6, 0.64)

  @property @for:march @for:gradientOf
  Scenario: Any field can be marched through
    Hint: A march may start inside, go a long way, or take thousands of steps along a wall. Only
    tMax ends it.
    Then "The bracket holds the surface, and keeps within the range" holds for 80 inputs:
      """
      Given start ← any number
      And root ← start + any positive * any of [1, 1, 1000]
      And end ← root + any gap
      And f ← polynomial_with_roots([root], any of [1, -1] * any number from 0.1 to 1)
      When step ← march(f, start, end, any of [0.5, 0.01, 0.001])
      Then step.tmin > start - 0.000001
      And step.tmin < root + 0.000001
      And step.tmax > root - 0.000001
      And step.tmax < end + 0.000001
      """
    And "Of two surfaces close together, the bracket holds only the first" holds for 30 inputs:
      """
      Given first ← any number from 2 to 4
      And second ← first + any number from 0.01 to 0.5
      And f ← polynomial_with_roots([first, second], any of [0.1, -0.1])
      When step ← march(f, 0, 7, 0.005)
      Then step.tmin < first + 0.000001
      And step.tmax > first - 0.000001
      And step.tmax < second
      """
    And "A surface outside the range is not found" holds for 40 inputs:
      """
      Given start ← any number
      And end ← start + any positive
      And f ← polynomial_with_roots([any of [end + any gap, start - any gap]], any of [1, -1] * any number from 0.1 to 1)
      Then march(f, start, end, any of [0.5, 0.01]) is nothing
      """
    And "Steps are long where they can be, and never tiny" holds for 20 inputs:
      """
      Given f ← polynomial_with_roots([any number from 2 to 8], any of [1, -1] * any number from 0.3 to 1)
      Then cost_of_march(f, 0, 9, 0.001) < 300
      And cost_of_march([any number from -0.001 to 0.001], 0, 5, 0.1) < 300
      """
    And "A ray that creeps along a wall still gets there" holds for 4 inputs:
      """
      Given f ← polynomial_with_roots([any number from 5 to 8], any of [0.002, -0.002])
      Then march(f, 0, 9, 0.001) is set
      """
    And "A thin plate is not jumped over" holds for 16 inputs:
      """
      Given plate ← field_shape(box_field(vector(9, 9, any number from 0.0015 to 0.003)))
      And r ← ray_through(point(any number, any number, -3), point(0, 0, 0))
      Then distances(intersect(plate, r)) agrees with the reference within 0.00001
      """
    And "A marched shape is hit on its surface" holds for 60 inputs:
      """
      Given s ← field_shape(any smooth_field, transform=any placement)
      And r ← any ray
      Then distances(intersect(s, r)) agrees with the reference within 0.00001
      """
    And "A gradient is three central differences" holds for 60 inputs:
      """
      Given f ← any field
      And p ← any point
      Then gradient_of(f, p, any of [0.00001, 0.01, any positive]) agrees with the reference within 0.00001
      """
