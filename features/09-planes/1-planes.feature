@chapter-09
Feature: Planes

  Background:
    Given floor ← plane()

  @for:Plane.localIntersect
  Scenario Outline: A ray <does> intersects once, at <t>
    Hint: Solve origin.y + t × direction.y = 0. The direction need not have length 1.
    When xs ← local_intersect(floor, ray(<origin>, <direction>))
    Then xs = [<t>]
    And xs[0].object is the same object as floor

    Examples:
      | does            | origin          | direction            | t    |
      | from above      | point(4, 3, -2) | vector(0, -1, 0)     | 3    |
      | from below      | point(1, -4, 0) | vector(0.6, 0.8, 0)  | 5    |
      | with long steps | point(0, 3, 0)  | vector(5, -4, 7)     | 0.75 |
      | near the level  | point(0, 2, 0)  | vector(0, -0.001, 1) | 2000 |

  @for:Plane.localIntersect
  Scenario: An intersection behind the origin is reported too
    Hint: Leave it to hit() to pass over it. Under water, it tells a ray which solid it starts in.
    Then local_intersect(floor, ray(point(0, 6, 0), vector(0, 2, 1))) = [-3]

  @for:Plane.localIntersect
  Scenario: A parallel ray misses, even if it runs in the plane
    Hint: Dividing by a direction.y of 0 gives Infinity or NaN, not an error. Look first.
    Then local_intersect(floor, ray(point(0, 2, 0), vector(0.6, 0, 0.8))) is empty
    And local_intersect(floor, ray(point(3, 0, 0), vector(1, 0, 0))) is empty

  @property @for:Plane.localIntersect
  Scenario: Any ray that is not parallel meets the plane once
    Hint: Compare direction.y with 0, not with EPSILON. A plane that is scaled up sees every
    direction as tiny.
    Then "A hit lies in the plane" holds for 160 inputs:
      """
      Given floor ← plane()
      And origin ← point(any number, any number * any magnitude, any number)
      And r ← ray(origin, any direction * any magnitude)
      When xs ← local_intersect(floor, r)
      Then xs agrees with the reference
      And assuming xs is not empty
      And position(r, xs[0].t).y = 0
      """
    And "A nearly level ray meets it far away, and a level one never" holds for 60 inputs:
      """
      Given r ← ray(point(0, any of [any nonzero, 0], 0), vector(any number, any sign * any of [0.01, 0.0001, 0.000001, 0], 1))
      Then local_intersect(plane(), r) agrees with the reference
      """
