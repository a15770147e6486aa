@chapter-14
Feature: Spaces inside spaces

  A sphere is moved, inside a group that stretches it unevenly, inside a group that turns it.

  Background:
    Given s ← sphere() with:
      | transform | translation(0, 3, 0) |
    And inner ← group() of [s]
    And set_transform(inner, scaling(1, 2, 4))
    And outer ← group() of [inner]
    And set_transform(outer, rotation_z(π/2))

  @for:Shape.worldToObject
  Scenario: A point goes in through the outermost group first
    Hint: Let the parent convert the point, all the way from the world, and then apply your own inverse.
    Then world_to_object(s, point(-8, 1, 2)) = point(1, 1, 0.5)

  @for:Shape.normalToWorld
  Scenario: A normal comes out through the innermost group first
    Hint: Apply your own matrix, and then hand the result to the parent.
    Then normal_to_world(s, vector(1, 1, 1) / √3) = vector(-2, 4, 1) / √21

  @for:Shape.normalAt
  Scenario: The normal of a shape in a group allows for every group around it
    Hint: normalAt must go through worldToObject and normalToWorld, not use the matrices itself.
    Then normal_at(s, point(-7.6, 0.6, 0)) = vector(-2, 3, 0) / √13

  @for:Pattern.colorAtShape
  Scenario: A pattern moves with every group around its shape
    Hint: Use shape.worldToObject, which knows about parents.
    Then pattern_at_shape(test_pattern(), s, point(-8, 1, 2)) = color(1, 1, 0.5)

  @for:isShadowed
  Scenario: Each shape in a group decides for itself whether it casts a shadow
    Hint: Ask the object of the intersection, not the object in world.objects.
    Given w ← world()
    And outer is added to w
    Then is_shadowed(w, point(-6, 9, 0), point(-6, -9, 0)) is true
    When s.casts_shadow ← false
    Then is_shadowed(w, point(-6, 9, 0), point(-6, -9, 0)) is false

  @property @for:Shape.worldToObject @for:Shape.normalToWorld @for:Shape.normalAt @for:Pattern.colorAtShape @for:isShadowed
  Scenario: Any shape can be nested to any depth
    Hint: Ask the parent on every call: a shape may be put in a group, or a group moved, after the
    shape has been used. The normal must end up with unit length.
    Then "A point and a normal pass through every group, as it is now" holds for 60 inputs:
      """
      Given s ← sphere(transform=any placement)
      And inner ← group(s, transform=any placement)
      And p ← any point
      And n ← any direction
      Then [world_to_object(s, p), normal_to_world(s, n)] agrees with the reference
      When outer ← group(group(group(inner), transform=any placement), transform=any zoom * any turn)
      And set_transform(inner, any placement)
      Then [world_to_object(s, p), normal_to_world(s, n), pattern_at_shape(test_pattern(transform=any placement), s, p)] agrees with the reference
      """
    And "Any shape in a group has its normals" holds for 60 inputs:
      """
      Given g ← group(group(any primitive, transform=any placement), transform=any placement)
      And s ← g[0][0]
      And r ← ray_through(any far_point, g.transform * g[0].transform * s.transform * any near_point)
      When xs ← ahead(intersect(g, r))
      And assuming xs is not empty
      Then normal_at(s, position(r, xs[0].t)) agrees with the reference
      """
    And "Shapes in groups are shaded like any others" holds for 40 inputs:
      """
      Given w ← world(objects=[any group, any primitive], lights=[any light])
      Then color_at(w, any aimed_ray) agrees with the reference within 0.001
      """
