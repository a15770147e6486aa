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
