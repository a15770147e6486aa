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
