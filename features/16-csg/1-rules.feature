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

  @property @for:intersectionAllowed
  Scenario: The rules hold for every crossing
    Then "A surface survives or not by where it is in the other solid" holds for 120 inputs:
      """
      Given left_hit ← any boolean
      And in_left ← any boolean
      And in_right ← any boolean
      Then intersection_allowed(any operation, left_hit, in_left, in_right) agrees with the reference
      """
