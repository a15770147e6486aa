@chapter-16
Feature: Which surfaces survive

  @for:intersectionAllowed
  Scenario Outline: The left surface in the <operation>, inside and outside the right solid
    Hint: For the left solid's own surface, only inRight matters.
    Then intersection_allowed("<operation>", true, false, true) is <inside>
    And intersection_allowed("<operation>", true, true, true) is <inside>
    And intersection_allowed("<operation>", true, false, false) is <outside>
    And intersection_allowed("<operation>", true, true, false) is <outside>

    Examples:
      | operation    | inside | outside |
      | union        | false  | true    |
      | intersection | true   | false   |
      | difference   | false  | true    |

  @for:intersectionAllowed
  Scenario Outline: The right surface in the <operation>, inside and outside the left solid
    Hint: For the right solid's own surface, only inLeft matters. In a difference it lines the hole.
    Then intersection_allowed("<operation>", false, true, false) is <inside>
    And intersection_allowed("<operation>", false, true, true) is <inside>
    And intersection_allowed("<operation>", false, false, false) is <outside>
    And intersection_allowed("<operation>", false, false, true) is <outside>

    Examples:
      | operation    | inside | outside |
      | union        | false  | true    |
      | intersection | true   | false   |
      | difference   | true   | false   |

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
