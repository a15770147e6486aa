@chapter-21
Feature: Sphere tracing

  Where march wants a function, a list stands for a polynomial: [3, -1] is a distance of 3 - t.

  @for:march
  Scenario Outline: Each step is as long as is safe, but never tiny
    Hint: Step by the greater of |distance| and minStep. The second row goes 0, 1.5, 2.25, 2.75, 3.25.
    When step ← march(<distance>, <from>, <to>, <min step>)
    Then step.tmin = <before>
    And step.tmax = <after>

    Examples:
      | distance    | from | to  | min step | before | after |
      | [3, -1]     | 0    | 9   | 0.01       | 3      | 3.01  |
      | [1.5, -0.5] | 0    | 9   | 0.5        | 2.75   | 3.25  |
      | [-1.5, 0.5] | 0    | 9   | 0.5        | 2.75   | 3.25  |
      | [1.5, -0.5] | 1    | 9   | 0.3        | 2.8    | 3.1   |
      | [1.5, -0.5] | 0    | 3.1 | 0.5        | 2.75   | 3.1   |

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
