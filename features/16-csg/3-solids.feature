@chapter-16
Feature: Combining solids

  Along the z axis, a block reaches from 2 to 6 and a ball from 5 to 11.

  Background:
    Given block ← cube() with:
      | transform | translation(0, 0, 4) * scaling(2, 2, 2) |
    And ball ← sphere() with:
      | transform | translation(0, 0, 8) * scaling(3, 3, 3) |
    And r ← ray(point(0, 0, 0), vector(0, 0, 1))

  @for:Csg.localIntersect
  Scenario: A ray meets the combined solid, and the hit belongs to one of its parts
    Hint: The filter needs the intersections with both operands in one list, in order.
    Given c ← csg("difference", block, ball)
    When xs ← local_intersect(c, r)
    Then xs = [2, 5]
    And xs[0].object is the same object as block
    And xs[1].object is the same object as ball
    And local_intersect(c, ray(point(0, 9, 0), vector(0, 0, 1))) is empty

  @for:Csg.localIntersect @for:Csg.filterIntersections
  Scenario: A ray may start inside
    Hint: The intersections behind the origin say what the ray is inside. Filter them like the others.
    Given c ← csg("union", block, ball)
    Then local_intersect(c, ray(point(0, 0, 5.5), vector(0, 0, 1))) = [-3.5, 5.5]

  @for:Csg.localIntersect
  Scenario: Operands are tried only by rays that meet the box around them
    Hint: intersectChildren does this already.
    Given probe ← test_shape()
    When intersect(csg("union", probe, ball), ray(point(0, 9, 0), vector(0, 0, 1)))
    Then probe.saved_ray is unset

  @for:Csg.filterIntersections @for:Shape.includes
  Scenario: An operand may be a combined solid itself
    Hint: The object that was hit lies two levels down in the left operand. Ask this.left.includes.
    Given notch ← sphere() with:
      | transform | translation(0, 0, 5.5) * scaling(2, 2, 2) |
    And c ← csg("difference", group() of [csg("union", block, ball)], notch)
    Then intersect(c, r) = [2, 3.5, 7.5, 11]

  @for:refractiveIndices
  Scenario: A lens is one piece of glass, though its faces come from two shapes
    Hint: Tell solids apart by object.solid. The ray enters by one shape and leaves by the other.
    Given lens ← csg("intersection", block, ball) with:
      | material | glass_sphere().material |
    When xs ← intersect(lens, r)
    And comps ← prepare_computations(xs[1], r, xs)
    Then comps.n1 = 1.5
    And comps.n2 = 1

  @property @for:Csg.localIntersect
  Scenario: Any solids can be combined
    Hint: The ray is already in the CSG shape's object space. Its operands may have moved since the
    last ray.
    Then "A ray meets the combined solid where its operands are now" holds for 50 inputs:
      """
      Given c ← any csg
      And r ← any ray
      Then ahead(local_intersect(c, r)) agrees with the reference
      When set_transform(c.right, any placement)
      Then ahead(intersect(c, r)) agrees with the reference
      """
    And "A ray that comes from outside leaves as often as it enters" holds for 40 inputs:
      """
      Given c ← csg(any operation, any of [any solid, any csg], any of [any solid, any csg])
      And d ← any unit_vector
      When xs ← intersect(c, ray(any near_point - 50 * d, d))
      Then xs agrees with the reference
      And xs.count = 2 * floor(xs.count / 2)
      """
    And "A carving is shaded by its parts, and refracts as one solid" holds for 40 inputs:
      """
      Given c ← csg(any operation, any solid, any solid, transform=any placement)
      And r ← ray_through(any of [any far_point, any near_point], c.transform * c.left.transform * point(0, 0, 0))
      When xs ← intersect(c, r)
      And assuming hit(xs) is set
      And comps ← prepare_computations(hit(xs), r, xs)
      Then [comps, comps.n1, comps.n2] agrees with the reference
      """
    And "An operand may be any shape, and its hits keep their u and v" holds for 40 inputs:
      """
      Given c ← csg(any operation, any of [any wide_triangle, group(any wide_triangle), any primitive], any of [any solid, any wide_triangle])
      And r ← any aimed_ray
      Then ahead(local_intersect(c, r)) agrees with the reference
      """
