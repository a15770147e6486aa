@chapter-17
Feature: Dividing a group

  Background:
    Given west ← sphere() with:
      | transform | translation(-6, 1, 0) |
    And westmost ← cube() with:
      | transform | translation(-9, 0, 0) |
    And east ← sphere() with:
      | transform | translation(9, -1, 0) |
    And bridge ← sphere() with:
      | transform | scaling(3, 1, 1) |

  @for:splitBounds
  Scenario Outline: A box is split across its longest side, and x wins a tie before y
    Hint: The first half keeps min and the second keeps max. They meet in the middle of that one axis.
    When (low, high) ← split_bounds(bounding_box(min=point(1, -2, 3) max=<max>))
    Then low = bounding_box(min=point(1, -2, 3) max=<top of low>)
    And high = bounding_box(min=<bottom of high> max=<max>)

    Examples:
      | max            | top of low       | bottom of high    |
      | point(8, 0, 7) | point(4.5, 0, 7) | point(4.5, -2, 3) |
      | point(2, 6, 7) | point(2, 2, 7)   | point(1, 2, 3)    |
      | point(4, 0, 9) | point(4, 0, 6)   | point(1, -2, 6)   |
      | point(5, 2, 7) | point(3, 2, 7)   | point(3, -2, 3)   |
      | point(2, 2, 7) | point(2, 0, 7)   | point(1, 0, 3)    |

  @for:partitionChildren
  Scenario: Children that fit in a half come out, and one that lies across the split stays
    Given g ← group() of [east, west, bridge, westmost]
    When (low, high) ← partition_children(g)
    Then low = [west, westmost]
    And high = [east]
    And g is a group of [bridge]

  @for:partitionChildren
  Scenario: The group's own transform plays no part in the split
    Hint: Compare like with like: group.bounds and each child's parentSpaceBounds are both in the group's own space.
    Given g ← group() of [east, west]
    And set_transform(g, translation(40, 0, 0) * scaling(2, 2, 2))
    When (low, high) ← partition_children(g)
    Then low = [west]
    And high = [east]

  @for:makeSubgroup
  Scenario: A subgroup comes last, and holds the shapes in their order
    Given g ← group() of [bridge]
    When make_subgroup(g, [westmost, west])
    Then g.count = 2
    And g[1] is a group of [westmost, west]
    And west.parent.parent is the same object as g

  @for:divide
  Scenario: Dividing goes on until the groups are below the threshold
    Given g ← group() of [east, west, bridge, westmost]
    When divide(g, 2)
    Then g.count = 3
    And g[0] is the same object as bridge
    And g[1][0] is a group of [westmost]
    And g[1][1] is a group of [west]
    And g[2] is a group of [east]

  @for:divide
  Scenario: A half that nothing fits in gets no subgroup
    Given long ← cube() with:
      | transform | scaling(12, 1, 1) |
    And g ← group() of [long, east]
    When divide(g, 2)
    Then g.count = 2
    And g[1] is a group of [east]

  @for:divide
  Scenario: A small group is left alone, but not the groups and CSG shapes in it
    Given crowd ← group() of [west, east, westmost]
    And g ← group() of [csg("difference", bridge, crowd)]
    When divide(g, 3)
    Then g.count = 1
    And crowd[0] is a group of [west, westmost]
    And crowd[1] is a group of [east]

  @for:divide @for:makeSubgroup
  Scenario: Dividing a group that has been moved changes no hit
    Hint: A subgroup needs no transform. It is inside the group, whose transform already applies to it.
    Given g ← group() of [east, west]
    And set_transform(g, translation(0, 0, 4) * scaling(2, 1, 1))
    When divide(g, 1)
    Then intersect(g, ray(point(18, -1, 0), vector(0, 0, 1))) = [3, 5]

  @for:divide
  Scenario: Dividing comes to an end when the children are all in one place
    Hint: If one half takes every child, its subgroup would be split the same way for ever. Put them back.
    Given dot ← point(1, 2, 3)
    And g ← group() of [triangle(dot, dot, dot), triangle(dot, dot, dot)]
    When divide(g, 1)
    Then g.count = 2
    And g[0].p1 = dot

  @property @for:splitBounds @for:partitionChildren @for:makeSubgroup @for:divide
  Scenario: Any group can be divided
    Hint: Split the box before any child leaves, keep the children in their order, and hand the same
    threshold down.
    Then "A box is halved across its longest side" holds for 80 inputs:
      """
      Given box ← any of [transform(any small_box, any zoom), bounding_box(point(-1, -1, -1), point(any integer from 0 to 3, any integer from 0 to 3, any integer from 0 to 3))]
      Then split_bounds(box) agrees with the reference
      """
    And "Each child goes to the half that it fits in, or stays" holds for 30 inputs:
      """
      Given g ← any heap
      And set_transform(g, any placement)
      Then [partition_children(g), g] agrees with the reference
      When make_subgroup(g, any list of 1 to 3: any pebble)
      Then [g, bounds_of(g)] agrees with the reference
      And g[g.count - 1][0].solid is the same object as g[g.count - 1][0]
      """
    And "Every group that is large enough is divided" holds for 30 inputs:
      """
      Given g ← any heap
      And outer ← any of [g, g, group(g), csg("union", g, cube()), group(cube(), csg("union", cube(), g))]
      When divide(outer, any integer from 1 to 5)
      Then [outer, g.children] agrees with the reference
      """
    And "Dividing changes no hit" holds for 20 inputs:
      """
      Given g ← any heap
      And add_child(g, any of [any pebble, plane(transform=any translation), group()])
      And g.material ← any material
      And set_transform(g, any placement)
      And r ← ray_through(any far_point, g.transform * g[0].transform * point(0, 0, 0))
      When before ← ahead(intersect(g, r))
      And divide(g, any integer from 1 to 3)
      Then ahead(intersect(g, r)) = before
      """
