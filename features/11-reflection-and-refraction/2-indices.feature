@chapter-11
Feature: What lies on each side of a surface

  Along the z axis a ray meets a tank of water from 2 to 12, a glass ball from 4 to 8,
  and a diamond from 7 to 10 that is partly sunk into the glass.

  Background:
    Given water ← glass_sphere() with:
      | transform                 | translation(0, 0, 7) * scaling(5, 5, 5) |
      | material.refractive_index | 1.33                                    |
    And glass ← glass_sphere() with:
      | transform | translation(0, 0, 6) * scaling(2, 2, 2) |
    And diamond ← glass_sphere() with:
      | transform                 | translation(0, 0, 8.5) * scaling(1.5, 1.5, 1.5) |
      | material.refractive_index | 2.4                                             |
    And r ← ray(point(0, 0, 0), vector(0, 0, 1))
    And xs ← intersections(2:water, 4:glass, 7:diamond, 8:glass, 10:diamond, 12:water)

  @for:refractiveIndices
  Scenario Outline: Where the ray <does>, n1 is <n1> and n2 is <n2>
    Hint: Walk along xs up to the hit that you were given, which need not be hit(xs). At each one
    the ray enters a solid or leaves it, and the solid that it leaves need not be the last one entered.
    When comps ← prepare_computations(xs[<index>], r, xs)
    Then comps.n1 = <n1>
    And comps.n2 = <n2>

    Examples:
      | does               | index | n1   | n2   |
      | enters the water   | 0     | 1    | 1.33 |
      | enters the glass   | 1     | 1.33 | 1.5  |
      | enters the diamond | 2     | 1.5  | 2.4  |
      | leaves the glass   | 3     | 2.4  | 2.4  |
      | leaves the diamond | 4     | 2.4  | 1.33 |
      | leaves the water   | 5     | 1.33 | 1    |

  @for:refractiveIndices @for:intersectWorld @for:intersections
  Scenario: The intersections behind a ray tell what it starts inside
    Hint: Intersections with a negative t must stay in the list, come first and be counted.
    Given w ← world()
    And glass is added to w
    And water is added to w
    And from_within ← ray(point(0, 0, 5), vector(0, 0, 1))
    When xs ← intersect_world(w, from_within)
    And comps ← prepare_computations(hit(xs), from_within, xs)
    Then comps.n1 = 1.5
    And comps.n2 = 1.33

  @for:refractiveIndices
  Scenario: Two solids that look alike are still two solids
    Hint: Tell solids apart with ===, not by their transforms or materials.
    Given twin ← glass_sphere() with:
      | transform | glass.transform |
      | material  | glass.material  |
    And xs ← intersections(4:glass, 4:twin, 8:glass, 8:twin)
    When comps ← prepare_computations(xs[1], r, xs)
    Then comps.n1 = 1.5
    And comps.n2 = 1.5

  @for:refractiveIndices
  Scenario: Two intersections at the same t are still two intersections
    Hint: Find the hit in xs with ===, not by its t.
    Given bead ← glass_sphere() with:
      | transform                 | translation(0, 0, 9) |
      | material.refractive_index | 1.7                  |
    And entering ← intersection(8, bead)
    When comps ← prepare_computations(entering, r, [4:glass, 8:glass, entering, 10:bead])
    Then comps.n1 = 1
    And comps.n2 = 1.7

  @for:refractiveIndices @stricter
  Scenario: A ray may enter a solid by one shape and leave it by another
    Each face_of(glass) is a shape of its own, whose solid is the glass.
    Hint: Compare object.solid, not object. The models of chapter 15 are solids with many faces.
    Given front ← face_of(glass)
    And back ← face_of(glass)
    And xs ← intersections(2:water, 4:front, 8:back, 12:water)
    When leaving ← prepare_computations(xs[2], r, xs)
    And beyond ← prepare_computations(xs[3], r, xs)
    Then leaving.n1 = 1.5
    And leaving.n2 = 1.33
    And beyond.n1 = 1.33
    And beyond.n2 = 1

  @property @for:refractiveIndices @for:intersectWorld @for:intersections
  Scenario: Any solids can overlap in any way
    Hint: A ray may enter a solid again after it has left it. Two solids may share a material, and
    an index may be 1 or less. Start each call with an empty list of containers.
    Then "The solid that was entered last counts" holds for 120 inputs:
      """
      Given a ← sphere(material=any glass)
      And b ← sphere(material=any of [any glass, a.material])
      And c ← sphere(material=material(transparency=1, refractive_index=any of [1, 0.75, 2.4]))
      And xs ← intersections(any list of 5 to 10: intersection(any number from -9 to 9, any of [a, b, c, glass_sphere()]))
      And i ← xs[xs.count - any integer from 1 to 5]
      Then refractive_indices(i, xs) agrees with the reference
      When a.material.refractive_index ← any refractive_index
      Then refractive_indices(i, xs) agrees with the reference
      """
    And "A ray comes to each surface in what it entered at the one before" holds for 40 inputs:
      """
      Given w ← world(objects=any list of 2 to 4: sphere(transform=any small_move * scaling(3, 3, 3), material=any glass))
      And r ← ray(any near_point, any unit_vector)
      And xs ← intersect_world(w, r)
      And assuming xs.count > 3
      And k ← xs.count - any integer from 1 to 3
      When comps ← prepare_computations(xs[k], r, xs)
      Then [comps.n1, comps.n2] agrees with the reference
      And comps.n1 = prepare_computations(xs[k - 1], r, xs).n2
      """
