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
