@chapter-14
Feature: The box around each shape

  @for:Sphere.localBounds
  Scenario: A sphere fits between -1 and 1
    Then bounds_of(sphere()) = bounding_box(min=point(-1, -1, -1) max=point(1, 1, 1))

  @for:Cube.localBounds
  Scenario: A cube is its own box
    Then bounds_of(cube()) = bounding_box(min=point(-1, -1, -1) max=point(1, 1, 1))

  @for:Plane.localBounds
  Scenario: A plane's box is flat and infinite
    When box ← bounds_of(plane())
    Then box.min = point(-infinity, 0, -infinity)
    And box.max = point(infinity, 0, infinity)

  @for:RoundShape.localBounds
  Scenario: A cylinder's box is as long as the cylinder
    Given tube ← cylinder() with:
      | minimum | -7 |
      | maximum | -2 |
    Then bounds_of(tube) = bounding_box(min=point(-1, -7, -1) max=point(1, -2, 1))
    And bounds_of(cylinder()).max = point(1, infinity, 1)

  @for:RoundShape.localBounds
  Scenario Outline: A cone from <minimum> to <maximum> is as wide as its wider end
    Hint: Either end may be the wider one. Ask radiusAt about both.
    Given funnel ← cone() with:
      | minimum | <minimum> |
      | maximum | <maximum> |
    When box ← bounds_of(funnel)
    Then box.min = point(-<radius>, <minimum>, -<radius>)
    And box.max = point(<radius>, <maximum>, <radius>)

    Examples:
      | minimum | maximum | radius |
      | -4      | 2       | 4      |
      | 0.25    | 0.5     | 0.5    |

  @for:Shape.parentSpaceBounds
  Scenario: Seen from outside, the box is where the shape's transform puts it
    Hint: This goes out of object space, so it uses the transform, not its inverse.
    Given s ← sphere() with:
      | transform | translation(5, -6, 0) * scaling(2, 3, 0.5) |
    Then parent_space_bounds_of(s) = bounding_box(min=point(3, -9, -0.5) max=point(7, -3, 0.5))

  @property @for:Sphere.localBounds @for:Cube.localBounds @for:Plane.localBounds @for:RoundShape.localBounds @for:Shape.parentSpaceBounds
  Scenario: Any shape's box holds it
    Hint: localBounds takes no notice of the transform. Work a box out anew each time: the shape may
    have been moved or cut since.
    Then "A shape's own box is the smallest around it" holds for 40 inputs:
      """
      Then bounds_of(any primitive) agrees with the reference
      """
    And "A cylinder's or cone's box follows its cuts" holds for 60 inputs:
      """
      Given s ← any of [any cut_cone, any cut_cylinder, any endless_cone, any endless_cylinder]
      Then bounds_of(s) agrees with the reference
      When s.minimum ← -any positive
      And s.maximum ← any positive
      Then bounds_of(s) agrees with the reference
      """
    And "The box moves with the shape" holds for 40 inputs:
      """
      Given s ← any solid
      Then parent_space_bounds_of(s) agrees with the reference
      When set_transform(s, any zoom * any transform)
      Then parent_space_bounds_of(s) agrees with the reference
      """
    And "A ray that hits a shape meets its box" holds for 50 inputs:
      """
      Given s ← any primitive
      And r ← any aimed_ray
      And assuming ahead(intersect(s, r)) is not empty
      Then intersects(parent_space_bounds_of(s), r) is true
      """
