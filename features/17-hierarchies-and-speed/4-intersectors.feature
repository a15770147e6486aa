@chapter-17
Feature: Shapes without lists

  reported_hits(shape, ray) gathers, in order, every hit that the shape's intersector reports along the whole line.

  Background:
    Given skew ← translation(1, -2, 3) * rotation_y(0.4) * rotation_x(-0.7) * shearing(0.5, 0.2, 0.3, 0.1, 0.6, 0.4) * scaling(2, 3, 4)
    And slanted ← ray(point(-4, 3, -6), vector(1.1, -0.9, 2))

  @for:MutableRay.transform
  Scenario: A mutable ray is transformed as a ray is, into its inner ray
    Hint: The origin takes the matrix's last column, and the direction does not.
    Given the following matrix M:
      | 2  | 3  | 5 | 7  |
      | -4 | 6  | 9 | -8 |
      | 11 | -2 | 4 | 13 |
      | 0  | 0  | 0 | 1  |
    And p ← mutable_ray(ray(point(2, -3, 5), vector(-2, 4, 3)))
    When moved ← transform(p, M)
    Then to_ray(moved) = ray(point(27, 11, 61), vector(23, 59, -18))
    And moved is the same object as p.inner
    And to_ray(p) = ray(point(2, -3, 5), vector(-2, 4, 3))

  @for:intersectSphere
  Scenario: A sphere reports both intersections, as its transform has placed it
    Hint: Start from toObjectSpace(sphere, ray).
    Given ball ← sphere() with:
      | transform | translation(0, 2, 0) * scaling(1, 1, 3) |
    When xs ← reported_hits(ball, ray(point(0, 2, -1), vector(0, 0, 2)))
    Then xs = [-1, 2]
    And xs[0].object is the same object as ball
    And reported_hits(ball, ray(point(0, 0.9, -5), vector(0, 0, 1))) is empty

  @for:intersectPlane
  Scenario: A plane reports its one intersection, or none
    Given floor ← plane() with:
      | transform | translation(0, -3, 0) |
    Then reported_hits(floor, ray(point(1, 5, 2), vector(3, -2, 1))) = [4]
    And reported_hits(floor, ray(point(1, 5, 2), vector(3, 1, 1))) = [-8]
    And reported_hits(floor, ray(point(1, 5, 2), vector(3, 0, 1))) is empty

  @for:intersectCube
  Scenario Outline: A cube reports where the ray enters and where it leaves
    Hint: A ray that does not move on an axis is between its limits always or never, and 0 / 0 is NaN.
    Then reported_hits(cube(), ray(<origin>, <direction>)) = <ts>

    Examples:
      | origin               | direction             | ts          |
      | point(-5, 0.2, 0.1)  | vector(2, 0.1, -0.1)  | [2, 3]      |
      | point(0.2, 4, 0.1)   | vector(-0.1, -1, 0.1) | [3, 5]      |
      | point(0.2, 0.1, 0.5) | vector(0.1, 0.2, 1)   | [-1.5, 0.5] |
      | point(1, -1, -4)     | vector(0, 0, 1)       | [3, 5]      |
      | point(-3, 0, 0)      | vector(1, 0.4, 0)     | [2, 2.5]    |
      | point(-3, 0, 0)      | vector(1, 0, 0.6)     | []          |
      | point(-1.5, 0, -4)   | vector(0, 0, 1)       | []          |
      | point(0, 1.5, -4)    | vector(0, 0, 1)       | []          |

  @for:intersectSphere @for:intersectPlane @for:intersectCube
  Scenario Outline: An intersector reports what the shape's intersect lists
    Given shape ← <shape> with:
      | transform | skew |
    Then reported_hits(shape, slanted).count = <count>
    And distances(reported_hits(shape, slanted)) = distances(intersect(shape, slanted))

    Examples:
      | shape    | count |
      | sphere() | 2     |
      | plane()  | 1     |
      | cube()   | 2     |

  @property @for:MutableRay.transform @for:intersectSphere @for:intersectPlane @for:intersectCube
  Scenario: Any ray gets the same hits from an intersector
    Hint: The ray comes in the parent's space, so apply the shape's own inverse and no other. Report
    hits behind the origin too.
    Then "Each level of transform has a ray of its own" holds for 50 inputs:
      """
      Given r ← any local_ray
      And outer ← mutable_ray(r)
      When middle ← transform(outer, any transform)
      And inner ← transform(middle, any transform)
      Then [to_ray(middle), to_ray(inner)] agrees with the reference
      And to_ray(transform(outer, any zoom)) agrees with the reference
      And to_ray(outer) = r
      """
    And "A sphere or a cube is hit where it is now, at any scale" holds for 120 inputs:
      """
      Given shape ← any of [sphere(), cube()]
      And parent ← group(shape, transform=any translation)
      And r ← any local_ray
      Then reported_hits(shape, r) agrees with the reference
      When zoom ← any zoom
      And set_transform(shape, zoom * any placement)
      Then reported_hits(shape, ray(zoom * r.origin, r.direction)) agrees with the reference
      """
    And "A plane is hit where it is now, even at a low angle" holds for 80 inputs:
      """
      Given floor ← plane()
      And parent ← group(floor, transform=any translation)
      Then reported_hits(floor, ray(any point, vector(1, any of [any nonzero, any margin, 0], 2))) agrees with the reference
      When set_transform(floor, any transform)
      And r ← any local_ray
      And assuming abs(transform(r, inverse(floor.transform)).direction.y) > 0.001
      Then reported_hits(floor, r) agrees with the reference
      """
