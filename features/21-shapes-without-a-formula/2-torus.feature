@chapter-21
Feature: The torus

  Background: The tube's middle is 3 from the axis, so the ring reaches from 2 to 4.
    Given ring ← torus(3, 1)

  @for:Torus.quarticAlong
  Scenario: A ray turns the torus's equation into a quartic
    Hint: Here b = 74/7 and c = 46.75. Put the constant first.
    Given r ← ray(point(2, 5, 3), vector(2, 3, 6) / 7)
    Then quartic_along(torus(3, 0.5), r) = [1717.5625, 5335/7, 4036/49 + 93.5, 148/7, 1]

  @for:Torus.localIntersect
  Scenario Outline: A ray hits a torus twice or four times
    Hint: The roots are distances from the nearest point. Add the distance to it, and divide by the length of the direction.
    Then distances(local_intersect(ring, ray(<origin>, <direction>))) = <ts>

    Examples:
      | origin             | direction             | ts                     |
      | point(-10, 0, 0)   | vector(1, 0, 0)       | [6, 8, 12, 14]         |
      | point(6, 0.6, 8)   | vector(-0.6, 0, -0.8) | [6.2, 7.8, 12.2, 13.8] |
      | point(-10, 0, 2.4) | vector(1, 0, 0)       | [6.8, 13.2]            |
      | point(3.8, 5, 0)   | vector(0, -2, 0)      | [2.2, 2.8]             |
      | point(0, 0, 3)     | vector(0, 0, 0.5)     | [-14, -10, -2, 2]      |
      | point(0, 4, 0)     | vector(0.6, -0.8, 0)  | [4, 6]                 |
      | point(9, 0, -3.92) | vector(-1, 0, 0)      | [8.20401, 9.79599]     |
      | point(3.92, 0, 9)  | vector(0, 0, -1)      | [8.20401, 9.79599]     |
      | point(3.92, 9, 0)  | vector(0, -1, 0)      | [8.60808, 9.39192]     |

  @for:Torus.localIntersect
  Scenario: A ray can go through the hole, over the top or wide
    Then local_intersect(ring, ray(point(1, 5, 0), vector(0, -1, 0))) is empty
    And local_intersect(ring, ray(point(-9, 1.01, 0), vector(1, 0, 0))) is empty
    And local_intersect(ring, ray(point(-9, 0, 4.01), vector(1, 0, 0))) is empty

  @for:Torus.localIntersect
  Scenario: From a million units away, it is as sharp as ever
    Hint: Here the constant would be 10²⁴, and a number has sixteen digits. Move the ray's origin up close first.
    Given r ← ray(point(-1000000, 0.6, 0), vector(1, 0, 0))
    Then distances(local_intersect(ring, r)) = [999996.2, 999997.8, 1000002.2, 1000003.8]

  @for:Torus.localIntersect
  Scenario: A torus cuts a groove like any other solid
    Given block ← cube() with:
      | transform | scaling(3, 3, 3) |
    And grooved ← csg("difference", block, ring)
    Then distances(intersect(grooved, ray(point(-10, 0, 0), vector(1, 0, 0)))) = [8, 12]

  @for:Torus.localNormalAt
  Scenario Outline: The normal points out of the tube, and so sometimes into the hole
    Hint: The nearest point of the middle circle is (x, 0, z), brought to a length of majorRadius.
    Then normal_at(ring, <point>) = <normal>

    Examples:
      | point                   | normal                   |
      | point(0, 0, -4)         | vector(0, 0, -1)         |
      | point(2, 0, 0)          | vector(-1, 0, 0)         |
      | point(2.28, -0.6, 3.04) | vector(0.48, -0.6, 0.64) |

  @for:Torus.localBounds
  Scenario: A torus is wide and flat
    Then bounds_of(torus(3, 0.5)) = bounding_box(min=point(-3.5, -0.5, -3.5) max=point(3.5, 0.5, 3.5))

  @property @for:Torus.quarticAlong @for:Torus.localIntersect @for:Torus.localNormalAt @for:Torus.localBounds
  Scenario: Any ray meets any torus
    Hint: A torus may be thin or fat, tiny or huge. A ray may start inside it or far away, with a
    direction of any length.
    Then "The quartic is the torus's equation along the ray" holds for 40 inputs:
      """
      Given major ← any number from 0.5 to 2
      And minor ← major * any number from 0.05 to 0.95
      And ring ← torus(major, minor)
      And r ← any ray
      Then [quartic_along(ring, r), bounds_of(ring)] agrees with the reference
      """
    And "Every intersection is found, at any scale" holds for 120 inputs:
      """
      Given major ← any number from 0.5 to 2
      And minor ← major * any number from 0.05 to 0.95
      And k ← any of [1, 1, 1000, 0.001]
      And ring ← torus(major * k, minor * k)
      And r ← transform(any local_ray, scaling(k, k, k))
      Then sorted(local_intersect(ring, r)) agrees with the reference within 0.0001
      """
    And "A hit lies on the tube, and the normal points straight out of it" holds for 60 inputs:
      """
      Given major ← any number from 0.5 to 2
      And minor ← major * any number from 0.05 to 0.95
      And ring ← torus(major, minor)
      And target ← rotation_y(any angle) * point(major, minor * any number from -0.95 to 0.95, 0)
      And r ← ray_through(target + any unit_vector * any of [5, 5, 100000], target)
      When xs ← local_intersect(ring, r)
      Then xs is not empty
      When p ← position(r, xs[0].t)
      And outwards ← vector(p.x, p.y, p.z) - normalize(vector(p.x, 0, p.z)) * major
      Then magnitude(outwards) = minor
      And normalize(local_normal_at(ring, p)) = normalize(outwards)
      """
    And "A torus can be transformed, and put in a group" holds for 40 inputs:
      """
      Given major ← any number from 0.5 to 2
      And minor ← major * any number from 0.05 to 0.95
      And ring ← torus(major, minor, transform=any placement)
      And g ← group(ring, transform=any placement)
      And r ← ray_through(any far_point, g.transform * ring.transform * point(major, 0, 0))
      When h ← hit(sorted(intersect(g, r)))
      And assuming h is set
      Then [h.t, normal_at(ring, position(r, h.t))] agrees with the reference within 0.0001
      """
    And "By default the radii are 1 and a quarter of that" holds for 2 inputs:
      """
      Then [torus(), torus(2)] agrees with the reference
      """
