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
