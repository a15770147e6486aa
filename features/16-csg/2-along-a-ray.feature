@chapter-16
Feature: In and out along a ray

  Along the z axis, a block reaches from 2 to 6 and a ball from 5 to 11.

  Background:
    Given block ← cube() with:
      | transform | translation(0, 0, 4) * scaling(2, 2, 2) |
    And ball ← sphere() with:
      | transform | translation(0, 0, 8) * scaling(3, 3, 3) |
    And r ← ray(point(0, 0, 0), vector(0, 0, 1))

  @for:Shape.includes
  Scenario: A shape includes itself, but not one that looks the same
    Given s ← sphere()
    Then includes(s, s) is true
    And includes(s, sphere()) is false

  @for:Shape.includes
  Scenario: A shape includes what is inside it, however deep
    Hint: Looking at the children is not enough. Follow the parents all the way up from the other shape.
    Given deep ← sphere()
    And beside ← cube()
    And inner ← group() of [csg("union", cube(), group() of [deep])]
    And outer ← group() of [inner, beside]
    Then includes(outer, beside) is true
    And includes(outer, deep) is true
    And includes(inner, deep) is true
    And includes(inner, beside) is false
    And includes(deep, outer) is false

  @for:Csg.filterIntersections
  Scenario Outline: The <operation> keeps the intersections at <kept>
    Hint: Ask about an intersection first, and only then note that the ray has gone in or out.
    Given c ← csg("<operation>", block, ball)
    Then filter_intersections(c, intersections(2:block, 5:ball, 6:block, 11:ball)) = <kept>

    Examples:
      | operation    | kept    |
      | union        | [2, 11] |
      | intersection | [5, 6]  |
      | difference   | [2, 5]  |

  @for:Csg.filterIntersections
  Scenario: An intersection that is left out still takes the ray in or out
    Given c ← csg("difference", ball, block)
    When xs ← intersections(2:block, 5:ball, 6:block, 11:ball)
    And kept ← filter_intersections(c, xs)
    Then kept = [6, 11]
    And kept[0] is the same object as xs[2]

  @for:Csg.filterIntersections @stricter
  Scenario: The shape that was hit may lie deep inside an operand
    Hint: x.object is the block, and this.left is a group. Ask this.left.includes, and do not use ===.
    Given c ← csg("difference", group() of [group() of [block]], ball)
    Then filter_intersections(c, intersections(2:block, 5:ball, 6:block, 11:ball)) = [2, 5]

  @property @for:Shape.includes @for:Csg.filterIntersections
  Scenario: Any crossings of any operands can be filtered
    Hint: Every call starts outside both operands, makes a new list, and leaves xs as it was. Either
    operand may be a group or a CSG shape.
    Then "A shape includes just itself and what is under it now" holds for 80 inputs:
      """
      Given a ← sphere()
      And b ← sphere()
      And inner ← any of [group(a), group(group(group(a))), csg(any operation, a, cube()), csg(any operation, cube(), group(a))]
      And outer ← any of [group(sphere(), inner), group(csg(any operation, inner, sphere()))]
      Then includes(any of [a, b, inner, outer], any of [a, b, inner, outer]) agrees with the reference
      And includes(outer, b) is false
      When add_child(outer, b)
      Then includes(outer, b) is true
      And includes(inner, b) is false
      """
    And "Each crossing takes the ray into or out of its own operand" holds for 120 inputs:
      """
      Given a ← sphere()
      And b ← sphere()
      And c ← cube()
      And op ← any operation
      And solid ← any of [csg(op, a, group(b, c)), csg(op, group(a, b), c), csg(op, a, csg(any operation, b, c)), csg(op, csg(any operation, a, group(group(b))), c)]
      And outer ← any of [solid, csg("union", solid, cube()), csg("union", cube(), solid)]
      And xs ← sorted(any list of 0 to 9: intersection(any number * any of [1, 1, 0.00001], any of [a, b, c]))
      Then filter_intersections(solid, xs) agrees with the reference
      And filter_intersections(solid, sorted([1:a, 2:c, 3:a, 4:c])) agrees with the reference
      """
