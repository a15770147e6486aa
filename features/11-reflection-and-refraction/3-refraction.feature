@chapter-11
Feature: Refraction

  The water's index is 4/3, so a ray that comes in with a sine of 0.8 goes on with one of 0.6.
  That takes it to a green pebble, which a straight ray would miss.

  Background:
    Given w ← world()
    And w.light ← point_light(point(0, 20, 0), color(1, 1, 1))
    And water ← plane() with:
      | material.ambient          | 0   |
      | material.diffuse          | 0   |
      | material.specular         | 0   |
      | material.transparency     | 0.5 |
      | material.refractive_index | 4/3 |
    And pebble ← sphere() with:
      | transform         | translation(0, -8, 6) |
      | material.color    | (0, 0.8, 0.4)         |
      | material.ambient  | 1                     |
      | material.diffuse  | 0                     |
      | material.specular | 0                     |
    And water is added to w
    And pebble is added to w
    And r ← ray(point(0, 3, -4), vector(0, -0.6, 0.8))
    And comps ← prepare_computations(intersection(5, water), r)

  @for:refractedCosine
  Scenario Outline: Snell's law for a ray that <does>
    Hint: sin² = 1 - cos² on each side, and sin(out) = ratio · sin(in).
    Then refracted_cosine(<ratio>, <cos in>) = <cos out>

    Examples:
      | does                      | ratio | cos in | cos out |
      | goes into water           | 0.75  | 0.6    | 0.8     |
      | comes out of water        | 4/3   | 0.8    | 0.6     |
      | meets the surface head on | 1.5   | 1      | 1       |
      | only just gets out        | 1     | 0      | 0       |

  @for:refractedCosine
  Scenario: No angle has a sine above 1
    Hint: The square root of a negative number is NaN, so look first.
    Then refracted_cosine(1.5, 0.6) is nothing

  @for:refractedDirection
  Scenario: Going into the water, a ray bends towards the normal
    Hint: The ratio is n1 / n2, and eyev points back along the ray.
    Then refracted_direction(comps) = vector(0, -0.8, 0.6)

  @for:refractedDirection
  Scenario: Coming out of a drop, a ray bends away from the normal
    Given drop ← glass_sphere() with:
      | material.refractive_index | 4/3 |
    And xs ← intersections(-1.6:drop, 0:drop)
    When comps ← prepare_computations(xs[1], ray(point(0, 1, 0), vector(0.6, 0.8, 0)), xs)
    Then refracted_direction(comps) = vector(0.8, 0.6, 0)

  @for:Computations.underPoint
  Scenario: The under point is just beyond the surface, going in or coming out
    Given tank ← glass_sphere() with:
      | transform | translation(0, 0, 7) * scaling(5, 5, 5) |
    And r ← ray(point(0, 0, 0), vector(0, 0, 1))
    And xs ← intersections(2:tank, 12:tank)
    When entering ← prepare_computations(xs[0], r, xs)
    And leaving ← prepare_computations(xs[1], r, xs)
    Then entering.under_point.z - entering.point.z > 1e-10
    And entering.under_point.z - entering.point.z < 0.0002
    And leaving.under_point.z - leaving.point.z > 1e-10

  @for:Computations.underPoint
  Scenario: The under point steps along the normal, not on along the ray
    Given tank ← glass_sphere() with:
      | transform | translation(0, 0, 7) * scaling(5, 5, 5) |
    And aslant ← ray(point(0, -3, -2), vector(0, 0.6, 0.8))
    When comps ← prepare_computations(intersection(5, tank), aslant)
    Then normalize(comps.under_point - comps.point) = vector(0, 0, 1)

  @for:refractedDirection @for:refractedColor
  Scenario: Under total internal reflection there is no refracted ray
    Hint: Snell's law asks for a sine above 1 here. Its square root would be NaN, so look first.
    Given ball ← glass_sphere()
    And xs ← intersections(-0.6:ball, 0.6:ball)
    When comps ← prepare_computations(xs[1], ray(point(0, 0.8, 0), vector(0, 0, 1)), xs)
    Then refracted_direction(comps) is nothing
    And refracted_color(w, comps, 3) = color(0, 0, 0)

  @for:refractedColor
  Scenario: Water shows what the bent ray sees, dimmed by its transparency
    Hint: Start the new ray at comps.underPoint, or it hits the same surface again.
    Then refracted_color(w, comps, 3) = color(0, 0.4, 0.2)

  @for:refractedColor
  Scenario: A rounding error does not make a ray hit the same surface twice
    Hint: Start the new ray at comps.underPoint.
    When comps ← prepare_computations(intersection(5 - 1e-11, water), r)
    Then refracted_color(w, comps, 3) = color(0, 0.4, 0.2)

  @for:refractedColor
  Scenario: Nothing shows through an opaque surface
    Given water.material.transparency ← 0
    Then refracted_color(w, comps, 3) = color(0, 0, 0)

  @for:refractedColor
  Scenario: The last bounce still goes through, and after it there is black
    Then refracted_color(w, comps, 1) = color(0, 0.4, 0.2)
    And refracted_color(w, comps, 0) = color(0, 0, 0)

  @property @for:refractedCosine @for:refractedDirection @for:Computations.underPoint @for:refractedColor
  Scenario: Any ray bends by Snell's law
    Hint: Either index may be the greater, or they may be equal. A cosine of 0 is an answer, and not
    the lack of one.
    Then "There is an angle of refraction up to the critical angle" holds for 120 inputs:
      """
      Given ratio ← any of [any number from 0.4 to 2.5, 1]
      And sine ← any of [any fraction, min(0.9999, any nearly_one / ratio), 0.01]
      Then refracted_cosine(ratio, sqrt(1 - sine * sine)) agrees with the reference
      """
    And "n1 · sin(in) = n2 · sin(out)" holds for 80 inputs:
      """
      Given s ← sphere(material=any glass)
      And around ← sphere(material=any of [any glass, material(transparency=1), s.material])
      And r ← ray(point(any number from -0.99 to 0.99, 0, -5), vector(0, 0, 1))
      And through ← intersect(s, r)
      And xs ← [intersection(0, around), through[0], through[1]]
      When comps ← prepare_computations(xs[any integer from 1 to 2], r, xs)
      And bent ← refracted_direction(comps)
      Then bent agrees with the reference
      And assuming bent is set
      And cross(r.direction, comps.normalv) * comps.n1 = cross(bent, comps.normalv) * comps.n2
      """
    And "The under point is just beyond the surface" holds for 40 inputs:
      """
      Given s ← any of [sphere(transform=any placement), plane(transform=any placement)]
      And origin ← any of [any far_point, any near_point, s.transform * point(0.4, any sign * 0.2, 0.8)]
      And r ← ray_through(origin, s.transform * point(0, 0, 0.8))
      And xs ← intersect(s, r)
      And comps ← prepare_computations(hit(xs), r, xs)
      When offset ← comps.under_point - comps.point
      Then magnitude(offset) < 0.0002
      And normalize(offset) = -comps.normalv within 0.01
      """
    And "Glass shows what its refracted ray sees" holds for 80 inputs:
      """
      Given s ← any of [sphere(transform=any placement), plane(transform=any placement)]
      And s.material ← any of [any glass, any glass, any mirror, material(transparency=0.01)]
      And w ← world(objects=[any backdrop], lights=[any light])
      And origin ← any of [any far_point, any near_point, s.transform * point(0.4, any sign * 0.2, 0.8)]
      And r ← ray_through(origin, s.transform * point(0, 0, 0.8))
      And xs ← intersect(s, r)
      And comps ← prepare_computations(hit(xs), r, xs)
      Then refracted_color(w, comps, any integer from 0 to 7) agrees with the reference within 0.001
      """
