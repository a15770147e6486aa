@chapter-12
Feature: Cubes

  Background:
    Given box ← cube()

  @for:checkAxis
  Scenario Outline: A ray that runs <way> is between two limits from <tmin> to <tmax>
    Hint: Use the min and max that you are given. Going backwards, the ray meets max first.
    When span ← check_axis(<origin>, <direction>, 2, 5)
    Then span.tmin = <tmin>
    And span.tmax = <tmax>

    Examples:
      | way          | origin | direction | tmin | tmax |
      | forwards     | -1     | 0.5       | 6    | 12   |
      | backwards    | 9      | -2        | 2    | 3.5  |
      | from between | 3      | 1         | -1   | 2    |

  @for:checkAxis
  Scenario Outline: A ray that stays <where> is between the limits for ever
    Hint: On a limit, the distance to it is 0, and both 0 / 0 and 0 × Infinity are NaN.
    Deal with a direction of 0 by itself, with no arithmetic.
    When span ← check_axis(<origin>, <direction>, 2, 5)
    Then span.tmin = -infinity
    And span.tmax = infinity

    Examples:
      | where              | origin | direction |
      | in the middle      | 3      | 0         |
      | on the lower limit | 2      | 0         |
      | on the upper limit | 5      | -0        |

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

  @for:Cube.localNormalAt
  Scenario Outline: The <face> face has the normal <normal>
    Hint: The face is that of the coordinate that is largest without its sign. The normal keeps the sign.
    Then normalize(local_normal_at(box, <point>)) = <normal>

    Examples:
      | face   | point                | normal           |
      | right  | point(1, -0.2, 0.7)  | vector(1, 0, 0)  |
      | left   | point(-1, 0.9, 0.3)  | vector(-1, 0, 0) |
      | top    | point(0.6, 1, -0.95) | vector(0, 1, 0)  |
      | bottom | point(0.1, -1, 0.4)  | vector(0, -1, 0) |
      | back   | point(-0.8, 0.5, 1)  | vector(0, 0, 1)  |
      | front  | point(0.3, 0.2, -1)  | vector(0, 0, -1) |

  @for:Cube.localNormalAt
  Scenario: A point that is not exactly on the face still gets its normal
    Hint: A hit is almost never at exactly 1. Compare the coordinates with each other, not with 1.
    Then normalize(local_normal_at(box, point(0.9999999999, 0.5, 0))) = vector(1, 0, 0)
    And normalize(local_normal_at(box, point(0.5, -1.0000000001, 0))) = vector(0, -1, 0)

  @for:Cube.localNormalAt
  Scenario: On an edge, x comes before y and y before z
    Then normalize(local_normal_at(box, point(-1, 1, 0.5))) = vector(-1, 0, 0)
    And normalize(local_normal_at(box, point(0.5, 1, -1))) = vector(0, 1, 0)
