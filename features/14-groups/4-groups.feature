@chapter-14
Feature: Groups

  Background:
    Given g ← group()
    And near ← sphere() with:
      | transform | translation(0, 0, 8) |
    And far ← sphere() with:
      | transform | translation(0, 0, 13) * scaling(2, 3, 2) |
    And r ← ray(point(0, 0, 0), vector(0, 0, 1))

  @for:Group.addChild
  Scenario: A group and its children know each other
    When add_child(g, far)
    And add_child(g, near)
    Then g.count = 2
    And g[0] is the same object as far
    And g[1] is the same object as near
    And near.parent is the same object as g

  @for:Composite.localBounds
  Scenario: A group's box holds its children where they stand
    Hint: Add each child's parentSpaceBounds. The group's own transform plays no part here.
    Given set_transform(g, scaling(9, 9, 9))
    When add_child(g, far)
    And add_child(g, near)
    Then bounds_of(g) = bounding_box(min=point(-2, -3, 7) max=point(2, 3, 15))

  @for:Composite.intersectChildren
  Scenario: An empty group is never hit
    Then intersect(g, r) is empty

  @for:Composite.intersectChildren
  Scenario: A group's intersections are its children's, in order
    Hint: Each child has its own transform, so call its intersect, not its localIntersect.
    When add_child(g, far)
    And add_child(g, near)
    And xs ← intersect(g, r)
    Then xs = [7, 9, 11, 15]
    And xs[0].object is the same object as near

  @for:Composite.intersectChildren
  Scenario: A group's transform applies on top of its children's
    Given set_transform(g, translation(0, 5, 0) * scaling(1, 1, 2))
    When add_child(g, near)
    Then intersect(g, ray(point(0, 5, 0), vector(0, 0, 1))) = [14, 18]
    And intersect(g, r) is empty

  @for:Composite.intersectChildren
  Scenario: Children are tried only by rays that meet the group's box
    Hint: This is what makes groups fast: ask this.bounds first.
    Given child ← test_shape()
    And add_child(g, child)
    When intersect(g, ray(point(0, 3, -5), vector(0, 0, 1)))
    Then child.saved_ray is unset
    When intersect(g, ray(point(0, 0.5, -5), vector(0, 0, 1)))
    Then child.saved_ray is set

  @for:BoundingBox.transform @for:Composite.localBounds
  Scenario: A group with a plane in it does not vanish
    Hint: The plane's box is infinite, and a matrix turns that into NaN unless you take care.
    Given wall ← plane() with:
      | transform | translation(0, 0, 20) * rotation_x(π/2) |
    When add_child(g, wall)
    And add_child(g, near)
    Then intersect(g, r) = [7, 9, 20]

  @for:Group.addChild
  Scenario: A child that is added late is not cut off by an old box
    Hint: The group has cached its bounds, and so has the group around it. adopt() clears both.
    Given outer ← group() of [g]
    And add_child(g, near)
    And intersect(outer, r)
    When add_child(g, far)
    Then intersect(outer, ray(point(-9, 0, 13), vector(1, 0, 0))) = [7, 11]

  @for:Composite.intersectChildren
  Scenario: A child that is moved is not cut off by an old box
    Hint: Use this.bounds, which is made anew when something inside changes. Keep no copy of your own.
    Given outer ← group() of [g]
    And add_child(g, near)
    And intersect(outer, r)
    When set_transform(near, translation(6, 0, 4))
    Then intersect(outer, ray(point(6, 0, 0), vector(0, 0, 1))) = [3, 5]

  @property @for:Group.addChild @for:Composite.localBounds @for:Composite.intersectChildren
  Scenario: Any shapes can be grouped
    Hint: Sort all the intersections together, and keep those behind a ray that starts inside. Leave
    each child's transform as it is. A group may be empty, or hold other groups.
    Then "A group is hit where its children are" holds for 60 inputs:
      """
      Given g ← any of [any group, group() of any list of 0 to 6: any solid]
      And zoom ← any of [identity_matrix, any zoom]
      And r ← any ray
      When set_transform(g, zoom * g.transform)
      Then ahead(intersect(g, ray(zoom * r.origin, r.direction))) agrees with the reference
      """
    And "A ray that starts inside has intersections behind it" holds for 20 inputs:
      """
      Given g ← group() of any list of 1 to 6: sphere(transform=any small_move * scaling(3, 3, 3))
      Then intersect(g, ray(point(0, 0, 0), any direction)) agrees with the reference
      """
    And "A group's box follows every change inside it" holds for 40 inputs:
      """
      Given s ← any solid
      And inner ← group(s, transform=any placement)
      And outer ← group(group(), inner, transform=any placement)
      And r ← any aimed_ray
      Then [bounds_of(outer), ahead(intersect(outer, r))] agrees with the reference
      When set_transform(s, any placement)
      And late ← cube(transform=any placement)
      And add_child(inner, late)
      Then late.parent is the same object as inner
      And [inner, parent_space_bounds_of(s), bounds_of(outer), ahead(intersect(outer, r))] agrees with the reference
      """
    And "Settings that are left out have their usual values" holds for 2 inputs:
      """
      Then defaults_of("group") agrees with the reference
      """
