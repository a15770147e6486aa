@chapter-12
Feature: Three slabs make a box

  Background:
    Given box ← cube()

  @for:checkBox
  Scenario Outline: A ray that <does> is in a box from <tmin> to <tmax>
    Hint: The ray enters at the latest of the three tmin, and leaves at the earliest of the three tmax.
    When span ← check_box(ray(<origin>, <direction>), point(1, 2, 3), point(5, 8, 11))
    Then span.tmin = <tmin>
    And span.tmax = <tmax>

    Examples:
      | does                        | origin          | direction        | tmin | tmax |
      | enters by x and leaves by y | point(0, 2, 4)  | vector(1, 2, 1)  | 1    | 3    |
      | enters by y and leaves by z | point(2, 10, 6) | vector(0, -2, 2) | 1    | 2.5  |
      | enters by z and leaves by x | point(4, 3, -1) | vector(-1, 1, 2) | 2    | 3    |
      | runs along x from inside    | point(2, 3, 4)  | vector(2, 0, 0)  | -0.5 | 1.5  |
      | runs along y from below     | point(2, 0, 4)  | vector(0, 1, 0)  | 2    | 8    |

  @for:checkBox
  Scenario: A ray that misses a box leaves it before it enters
    When span ← check_box(ray(point(0, 6, 4), vector(0.5, 2, 0)), point(1, 2, 3), point(5, 8, 11))
    Then span.tmin > span.tmax

  @for:Cube.localIntersect
  Scenario Outline: A ray <does> is in the cube from <enter> to <leave>
    Hint: The cube is the box from point(-1, -1, -1) to point(1, 1, 1).
    When xs ← local_intersect(box, ray(<origin>, <direction>))
    Then distances(xs) = [<enter>, <leave>]
    And xs[0].object is the same object as box

    Examples:
      | does                  | origin               | direction         | enter | leave |
      | along x               | point(-4, 0.3, -0.6) | vector(1, 0, 0)   | 3     | 5     |
      | down y                | point(0.2, 7, 0.9)   | vector(0, -2, 0)  | 3     | 4     |
      | back along z          | point(-0.5, 0.1, 3)  | vector(0, 0, -1)  | 2     | 4     |
      | that cuts off an edge | point(-3, -1.5, 0)   | vector(1, 1, 0)   | 2     | 2.5   |
      | aslant on all axes    | point(0, -3, -7)     | vector(0.5, 2, 4) | 1.5   | 2     |
      | that starts inside    | point(0.5, 0, 0)     | vector(1, 0, 0)   | -1.5  | 0.5   |

  @for:Cube.localIntersect @for:checkAxis
  Scenario Outline: A ray that <does> misses
    Then local_intersect(box, ray(<origin>, <direction>)) is empty

    Examples:
      | does                         | origin             | direction       |
      | leaves y before it reaches x | point(-3, 0, 0)    | vector(1, 1, 0) |
      | leaves x before it reaches z | point(0, 0, -5)    | vector(1, 0, 2) |
      | runs level above the cube    | point(0, 1.5, -5)  | vector(0, 0, 1) |
      | runs straight past its side  | point(-1.5, 0, -5) | vector(0, 0, 1) |

  @for:checkAxis @for:Cube.localIntersect
  Scenario: A ray along an edge hits, and leaves no line in the picture
    Hint: 0 × Infinity is NaN, and NaN wins in Math.min and Math.max.
    Then distances(local_intersect(box, ray(point(1, -1, -4), vector(0, 0, 1)))) = [3, 5]

  @for:checkAxis
  Scenario: A very long box is hit like any other
    Hint: A long box makes the local direction tiny on that axis. Only 0 itself means "not moving".
    Given set_transform(box, scaling(1000000, 1, 1))
    When xs ← intersect(box, ray(point(-3000000, 0, 0), vector(1, 0, 0)))
    Then distances(xs) = [2000000, 4000000]

  @property @for:checkBox @for:Cube.localIntersect @for:checkAxis
  Scenario: Any ray meets any box, or misses it
    Hint: Use each axis's own limits. Keep the intersection behind a ray that starts inside. A ray
    may only just clip an edge.
    Then "A ray through a box is inside all three slabs" holds for 80 inputs:
      """
      Given box ← any box
      And inside ← box.min + (box.max - box.min) * any number from 0.1 to 0.9
      And direction ← any direction * any of [1, 1, 1000, 0.001]
      And r ← ray(inside - direction * any positive, direction)
      Then check_box(r, box.min, box.max) agrees with the reference
      """
    And "A hit lies on a face of the cube" holds for 140 inputs:
      """
      Given s ← cube()
      And unit ← any local_ray
      And r ← ray(unit.origin, unit.direction * any magnitude)
      When xs ← sorted(local_intersect(s, r))
      Then ahead(xs) agrees with the reference
      And assuming ahead(xs) is not empty
      And xs agrees with the reference
      And p ← position(r, xs[any integer from 0 to 1].t)
      And max(abs(p.x), max(abs(p.y), abs(p.z))) = 1
      """
    And "A ray just clips an edge, or just misses it" holds for 40 inputs:
      """
      Given beside ← point(any nearly_one, 1, any number from -0.9 to 0.9)
      And direction ← vector(any positive, -any positive, 0) * any sign * any magnitude
      Then sorted(local_intersect(cube(), ray(beside - normalize(direction) * 3, direction))) agrees with the reference
      """
